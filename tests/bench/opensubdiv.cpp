// The peer for subdivision: OpenSubdiv's uniform refinement in doubles, from an OBJ file to the
// same binary PLY that splinetutor writes.  usage: opensubdiv IN.obj SCHEME LEVELS OUT.ply
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <cstdio>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

using namespace OpenSubdiv;

struct Vertex {
    double x, y, z;
    void Clear() { x = y = z = 0; }
    void AddWithWeight(const Vertex &other, double weight) {
        x += weight * other.x;
        y += weight * other.y;
        z += weight * other.z;
    }
};

static void write_ply(const char *path, const std::vector<Vertex> &vertices, const Far::TopologyLevel &level) {
    std::FILE *out = std::fopen(path, "wb");
    std::fprintf(out,
                 "ply\nformat binary_little_endian 1.0\nelement vertex %zu\nproperty double x\n"
                 "property double y\nproperty double z\nelement face %d\n"
                 "property list uchar int vertex_indices\nend_header\n",
                 vertices.size(), level.GetNumFaces());
    std::fwrite(vertices.data(), sizeof(Vertex), vertices.size(), out);
    for (int f = 0; f < level.GetNumFaces(); f++) {
        Far::ConstIndexArray face = level.GetFaceVertices(f);
        fputc_unlocked(face.size(), out);
        fwrite_unlocked(face.begin(), sizeof(int), face.size(), out);
    }
    std::fclose(out);
}

int main(int, char **words) {
    std::vector<Vertex> vertices;
    std::vector<int> sides, corners;
    std::ifstream in(words[1]);
    for (std::string line, kind; std::getline(in, line);) {
        std::istringstream rest(line);
        Vertex v;
        if (rest >> kind && kind == "v" && rest >> v.x >> v.y >> v.z)
            vertices.push_back(v);
        if (kind != "f")
            continue;
        sides.push_back(0);
        for (std::string word; rest >> word; sides.back()++)
            corners.push_back(std::stoi(word) - 1);
    }
    Far::TopologyDescriptor cage;
    cage.numVertices = vertices.size();
    cage.numFaces = sides.size();
    cage.numVertsPerFace = sides.data();
    cage.vertIndicesPerFace = corners.data();
    using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
    Sdc::SchemeType scheme = std::string(words[2]) == "loop" ? Sdc::SCHEME_LOOP : Sdc::SCHEME_CATMARK;
    Far::TopologyRefiner *refiner = Factory::Create(cage, Factory::Options(scheme));
    int levels = std::stoi(words[3]);
    refiner->RefineUniform(Far::TopologyRefiner::UniformOptions(levels));
    for (int level = 1; level <= levels; level++) {
        std::vector<Vertex> finer(refiner->GetLevel(level).GetNumVertices());
        Vertex *into = finer.data();
        Far::PrimvarRefinerReal<double>(*refiner).Interpolate(level, vertices.data(), into);
        vertices.swap(finer);
    }
    write_ply(words[4], vertices, refiner->GetLevel(levels));
}

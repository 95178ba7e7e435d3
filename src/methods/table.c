/* The one table of methods, in the order of the course. */
#include "methods/method.h"

#include "base/names.h"
#include "methods/surface.h"

// clang-format off
#define EACH_METHOD(X) \
    X(combine) X(hull) X(transform) X(parametric) X(implicit) X(peano) \
    X(casteljau) X(bernstein) X(split) X(elevate) X(hodograph) X(blossom) X(flatten) X(intersect) \
    X(join) X(conic) X(convert) \
    X(basis) X(deboor) X(knots) X(insert) X(extract) \
    X(lagrange) X(aitken) X(newton) X(fit) X(linear) X(hermite) X(cardinal) X(spline) \
    X(patch) X(patch_split) X(patch_intersect) X(surface) X(surface_insert) \
    X(surface_interpolate) X(triangle) X(tspline) X(solid) \
    X(refine) X(subdivide) X(mask)
// clang-format on

#define DECLARE(name) extern const Method name##_method;
#define ADDRESS(name) &name##_method,

EACH_METHOD(DECLARE)

static const Method *const table[] = {EACH_METHOD(ADDRESS) NULL};

Methods methods_all(void) {
    Methods methods = {table, 0};
    while (table[methods.count])
        methods.count++;
    return methods;
}

const Method *method_named(const char *name) {
    for (int i = 0; table[i]; i++)
        if (name_is(name, table[i]->names))
            return table[i];
    return NULL;
}

bool method_find(const char *name, Place place, const Method **method, Error *error) {
    if ((*method = method_named(name)))
        return true;
    Strings names = {0};
    for (int i = 0; table[i]; i++)
        PUSH(names, name_proper(table[i]->names));
    const char *nearest = name_nearest(name, names);
    return FAIL(error, place, "there is no method %s; %s", quoted(name),
                nearest ? format("did you mean '%s'?", nearest)
                        : "'splinetutor methods' lists them");
}

const char *method_example(const Method *method) {
    return format("method: %s\n%s", name_proper(method->names), method->example);
}

ResultSpecs method_results(const Method *method) {
    ResultSpecs specs = {0};
    for (const ResultSpec *spec = method->results; spec && spec->names; spec++)
        PUSH(specs, spec);
    for (const ResultSpec *spec = curve_result_specs; method->is_curve && spec->names; spec++)
        PUSH(specs, spec);
    for (const ResultSpec *spec = surface_result_specs; method->is_surface && spec->names; spec++)
        PUSH(specs, spec);
    return specs;
}

const GivenSpec *method_given(const Method *method, const char *name) {
    for (const GivenSpec *spec = method->givens; spec->names; spec++)
        if (name_is(name, spec->names))
            return spec;
    return NULL;
}

const ResultSpec *method_result(const Method *method, const char *name) {
    ResultSpecs specs = method_results(method);
    for (int i = 0; i < specs.count; i++)
        if (name_is(name, specs.at[i]->names))
            return specs.at[i];
    return NULL;
}

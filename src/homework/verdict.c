#include "homework/verdict.h"

#include "base/names.h"

enum { TEST_ARGUMENTS = 6, MOST_FORMULA_TERMS = 30 };

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {"correct", "close", "carried", "wrong"};
    return names[verdict];
}

static Verdict worse(Verdict a, Verdict b) { return a > b ? a : b; }

static Verdict better(Verdict a, Verdict b) { return a < b ? a : b; }

Verdict number_verdict(Written written, Num right, int places) {
    if (num_equal(written.value, right))
        return VERDICT_CORRECT;
    int whole = 0;
    if (places == 0 && written.places == NOT_DECIMAL && num_to_int(written.value, &whole))
        written.places = 0;
    if (written.places == NOT_DECIMAL || !num_is_defined(right))
        return VERDICT_WRONG;
    Num scale = num_power(num_int(10), written.places);
    Num units_off = num_abs(num_mul(num_sub(written.value, right), scale));
    bool two_digits =
        num_is_zero(right) || !num_less(num_abs(num_mul(right, scale)), num_ratio(19, 2));
    bool enough = written.places >= places && two_digits;
    if (!num_less(num_ratio(1, 2), units_off))
        return enough ? VERDICT_CORRECT : VERDICT_CLOSE;
    return enough && !num_less(num_ratio(5, 2), units_off) ? VERDICT_CLOSE : VERDICT_WRONG;
}

/* Two different formulas of the sizes that the parser takes cannot be made to agree at these
 * without knowing them. */
static bool formula_is(const Attempt *attempt, Poly top, Poly bottom) {
    for (int i = 0; i < TEST_ARGUMENTS; i++) {
        Num t = num_ratio(7919 * (i + 1) * (i + 2) - 60013, 104729 + 30 * i);
        Num right = num_div(poly_at(top, t), bottom.count ? poly_at(bottom, t) : num_int(1));
        if (num_is_defined(right) &&
            !num_equal(formula_at(attempt->formula, attempt->variable, VEC(t)), right))
            return false;
    }
    return true;
}

static Verdict coefficients_verdict(Tokens tokens, Poly written, Poly right, Num centre,
                                    int places) {
    written = poly_substitute(written, centre, num_int(1));
    right = poly_substitute(right, centre, num_int(1));
    Verdict verdict = VERDICT_CORRECT;
    for (int i = 0; i < right.count; i++)
        verdict = worse(verdict, number_verdict(coefficient_as_written(tokens, written.at[i]),
                                                right.at[i], places));
    return verdict;
}

static Verdict formula_verdict(const Attempt *attempt, const Value *right, int places);

/* The polynomial with this many coefficients that the formula would be, if it is one. */
static Poly poly_written(const Attempt *attempt, int count) {
    Vec ts = vec_zero(count), values = vec_zero(count);
    for (int i = 0; i < count; i++) {
        ts.at[i] = num_int(i);
        values.at[i] = formula_at(attempt->formula, attempt->variable, VEC(ts.at[i]));
    }
    return poly_through(ts, values);
}

/* Top and bottom are marked apart. They may share a factor, which the bottom's coefficients tell.
 */
static Verdict quotient_verdict(const Attempt *attempt, const Value *right, int places) {
    Attempt top = *attempt, bottom = *attempt;
    top.formula = attempt->formula->left;
    bottom.formula = attempt->formula->right;
    Poly written = poly_written(&bottom, right->denominator.count);
    Verdict verdict = VERDICT_WRONG;
    for (int i = -1; i < written.count; i++) {
        Num factor = i < 0 ? num_int(1) : num_div(written.at[i], right->denominator.at[i]);
        if (!num_is_defined(factor) || num_is_zero(factor))
            continue;
        Value above = value_poly(vec_scale(right->numbers, factor)),
              below = value_poly(vec_scale(right->denominator, factor));
        verdict = better(verdict, worse(formula_verdict(&top, &above, places),
                                        formula_verdict(&bottom, &below, places)));
    }
    return verdict;
}

/* Rounded coefficients are marked one by one, in powers of t or of any (t - a) that is written. */
static Verdict formula_verdict(const Attempt *attempt, const Value *right, int places) {
    if (formula_is(attempt, right->numbers, right->denominator))
        return VERDICT_CORRECT;
    if (right->numbers.count > MOST_FORMULA_TERMS)
        return VERDICT_WRONG;
    if (right->denominator.count)
        return attempt->formula->kind == FORMULA_DIVIDE ? quotient_verdict(attempt, right, places)
                                                        : VERDICT_WRONG;
    Poly written = poly_written(attempt, right->numbers.count);
    if (!formula_is(attempt, written, (Poly){0}))
        return VERDICT_WRONG;
    Tokens tokens = attempt->tokens;
    Verdict verdict = coefficients_verdict(tokens, written, right->numbers, num_int(0), places);
    for (int i = 0, tried = 0; i < tokens.count && tried < MOST_FORMULA_TERMS; i++) {
        Num offset;
        Error ignored;
        if (tokens_sign(tokens, i, "(") && tokens_kind(tokens, i + 1, TOKEN_WORD) && ++tried &&
            read_number(tokens_part(tokens, i + 2, tokens_skip(tokens, i) - 1), &offset, &ignored))
            verdict = better(verdict, coefficients_verdict(tokens, written, right->numbers,
                                                           num_neg(offset), places));
    }
    return verdict;
}

/* Over stretches of both signs, since either formula may have no value on some. */
static bool formulas_agree(const Attempt *attempt, const Value *right) {
    int compared = 0;
    for (int i = 0; i < 2 * TEST_ARGUMENTS; i++) {
        Vec at = VEC(num_ratio((i % 2 ? -1 : 1) * (997 * i * i + 1009), 10007),
                     num_ratio(4001 + 613 * i, 9973));
        Num truth = formula_at(right->formula, right->word, at),
            written = formula_at(attempt->formula, attempt->variable, at);
        if (num_is_defined(truth) && num_is_defined(written) && !num_equal(truth, written))
            return false;
        compared += num_is_defined(truth) && num_is_defined(written);
    }
    return compared > 1;
}

/* C1, C^1 and c¹ are one word, and so are "an ellipse" and "ellipse". */
static const char *word_key(const char *word) {
    Text key = {0};
    Strings parts = string_split(word, ' ');
    for (int i = parts.count > 1 && name_is(parts.at[0], "a|an"); i < parts.count; i++)
        for (const char *at = name_key(parts.at[i]); *at; at++)
            if (*at != '^' && *at != '.')
                text_add_bytes(&key, at, 1);
    return text_of(&key);
}

static bool is_spelling(const char *word, const char *spellings) {
    Strings known = string_split(spellings, '|');
    for (int i = 0; i < known.count; i++)
        if (string_is(word_key(word), word_key(known.at[i])))
            return true;
    return false;
}

/* A homogeneous cell may be answered by the point that it stands for. */
static Vec comparable(const Value *value, int count) {
    return value->kind == VALUE_HOMOGENEOUS && count == value->numbers.count - 1
               ? vec_project(value->numbers)
               : value->numbers;
}

static Verdict numbers_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                               int places) {
    Vec truth = comparable(right, attempt->numbers.count);
    if (attempt->numbers.count != truth.count)
        return VERDICT_WRONG;
    Verdict verdict = VERDICT_CORRECT;
    for (int i = 0; i < truth.count; i++) {
        Written written = attempt->numbers.at[i];
        if (right->kind == VALUE_COUNT)
            written.places = NOT_DECIMAL;
        Verdict part = number_verdict(written, truth.at[i],
                                      right->kind == VALUE_COUNT ? USUAL_PLACES : places);
        if (part == VERDICT_WRONG && carried &&
            number_verdict(written, comparable(carried, truth.count).at[i], places) !=
                VERDICT_WRONG)
            part = VERDICT_CARRIED;
        verdict = worse(verdict, part);
    }
    return verdict;
}

/* The multiple is read off each of the student's own numbers in turn. */
static Verdict scaled_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                              int places) {
    Verdict verdict = numbers_verdict(attempt, right, carried, places);
    for (int i = 0; attempt->numbers.count == right->numbers.count && i < right->numbers.count;
         i++) {
        Num factor = num_div(attempt->numbers.at[i].value, right->numbers.at[i]);
        Value multiple = value_point(vec_scale(right->numbers, factor));
        if (num_sign(factor) > 0 || (num_sign(factor) < 0 && right->kind == VALUE_EQUATION))
            verdict = better(verdict, numbers_verdict(attempt, &multiple, NULL, places));
    }
    return verdict;
}

static Verdict item_verdict(const Attempt *item, const Value *right, const Value *carried,
                            int index, int places) {
    Value right_item = value_item(right, index),
          carried_item = carried ? value_item(carried, index) : right_item;
    return attempt_verdict(item, &right_item, carried ? &carried_item : NULL, places);
}

static Verdict shifted_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                               int shift, int places) {
    Verdict verdict = VERDICT_CORRECT;
    for (int i = 0; i < right->count && verdict != VERDICT_WRONG; i++)
        verdict = worse(verdict, item_verdict(&attempt->items.at[i], right, carried,
                                              (i + shift) % right->count, places));
    return verdict;
}

/* Items are paired off best verdict first, so a near miss never takes an exact item's partner. */
static Verdict unordered_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                                 int places) {
    bool *placed = NEW(bool, right->count), *taken = NEW(bool, right->count);
    int left = right->count;
    for (Verdict wanted = VERDICT_CORRECT; wanted < VERDICT_WRONG; wanted++) {
        for (int i = 0; i < right->count; i++) {
            Arena scratch = {0}, *kept = arena_use(&scratch);
            for (int step = 0; !placed[i] && step < right->count; step++) {
                int j = (i + step) % right->count;
                if (!taken[j] &&
                    item_verdict(&attempt->items.at[i], right, carried, j, places) <= wanted) {
                    placed[i] = taken[j] = true;
                    left--;
                }
            }
            arena_use(kept);
            arena_free(&scratch);
        }
        if (!left)
            return wanted;
    }
    return VERDICT_WRONG;
}

static Verdict list_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                            int places) {
    if (attempt->items.count != right->count)
        return VERDICT_WRONG;
    if (right->order == ORDER_ANY)
        return unordered_verdict(attempt, right, carried, places);
    Verdict verdict = shifted_verdict(attempt, right, carried, 0, places);
    for (int shift = 1; right->order == ORDER_CYCLIC && shift < right->count; shift++)
        verdict = better(verdict, shifted_verdict(attempt, right, carried, shift, places));
    return verdict;
}

Verdict attempt_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                        int places) {
    if (right->kind == VALUE_WORD)
        return is_spelling(attempt->word, right->word) ? VERDICT_CORRECT : VERDICT_WRONG;
    if (value_is_list(right))
        return list_verdict(attempt, right, carried, places);
    if (right->kind == VALUE_FORMULA)
        return formulas_agree(attempt, right) ? VERDICT_CORRECT : VERDICT_WRONG;
    if (right->kind != VALUE_POLY)
        return (right->up_to_scale ? scaled_verdict : numbers_verdict)(attempt, right, carried,
                                                                       places);
    Verdict verdict = formula_verdict(attempt, right, places);
    bool follows = verdict == VERDICT_WRONG && carried &&
                   formula_verdict(attempt, carried, places) != VERDICT_WRONG;
    return follows ? VERDICT_CARRIED : verdict;
}

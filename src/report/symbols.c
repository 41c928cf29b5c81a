#include "report/symbols.h"

#include <string.h>

#include "model/memory.h"

/* One that another starts with comes after it. */
static const symbol signs[] = {
    {"≤", "<=", "\\le "},         {"≥", ">=", "\\ge "},     {"≠", "!=", "\\ne "},
    {"≈", "~", "\\approx "},      {"×", "*", "\\times "},   {"÷", "/", "\\div "},
    {"·", "*", "\\cdot "},        {"∞", "inf", "\\infty "}, {"→", "->", "\\to "},
    {"⌊", "floor(", "\\lfloor "}, {"⌋", ")", "\\rfloor "},  {"²", "^2", "^{2}"},
    {"⁻¹", "^-1", "^{-1}"},       {"cB", "cB", "c_{B}"},    {"cN", "cN", "c_{N}"},
    {"cj", "cj", "c_{j}"},        {"zj", "zj", "z_{j}"},    {"xB", "xB", "x_{B}"},
};

static const symbol greek[] = {
    {"α", "alpha", "\\alpha "},
    {"β", "beta", "\\beta "},
    {"γ", "gamma", "\\gamma "},
    {"δ", "delta", "\\delta "},
    {"ε", "epsilon", "\\varepsilon "},
    {"ζ", "zeta", "\\zeta "},
    {"η", "eta", "\\eta "},
    {"θ", "theta", "\\theta "},
    {"ι", "iota", "\\iota "},
    {"κ", "kappa", "\\kappa "},
    {"λ", "lambda", "\\lambda "},
    {"μ", "mu", "\\mu "},
    {"ν", "nu", "\\nu "},
    {"ξ", "xi", "\\xi "},
    {"π", "pi", "\\pi "},
    {"ρ", "rho", "\\rho "},
    {"σ", "sigma", "\\sigma "},
    {"τ", "tau", "\\tau "},
    {"υ", "upsilon", "\\upsilon "},
    {"φ", "phi", "\\varphi "},
    {"χ", "chi", "\\chi "},
    {"ψ", "psi", "\\psi "},
    {"ω", "omega", "\\omega "},
    {"Γ", "Gamma", "\\Gamma "},
    {"Δ", "Delta", "\\Delta "},
    {"Θ", "Theta", "\\Theta "},
    {"Λ", "Lambda", "\\Lambda "},
    {"Ξ", "Xi", "\\Xi "},
    {"Π", "Pi", "\\Pi "},
    {"Σ", "Sigma", "\\Sigma "},
    {"Φ", "Phi", "\\Phi "},
    {"Ψ", "Psi", "\\Psi "},
    {"Ω", "Omega", "\\Omega "},
};

static const symbol *starting(const symbol *table, size_t count, const char *text)
{
    for (size_t k = 0; k < count; k++)
        if (*text == *table[k].text && strncmp(text, table[k].text, strlen(table[k].text)) == 0)
            return &table[k];
    return NULL;
}

const symbol *symbol_starting(const char *text)
{
    return starting(signs, COUNT_OF(signs), text);
}

const symbol *greek_starting(const char *text)
{
    return starting(greek, COUNT_OF(greek), text);
}

name_shape name_shape_of(const char *name)
{
    name_shape shape = {.greek = greek_starting(name), .is_letter = true};
    const bool latin = (*name | 0x20) >= 'a' && (*name | 0x20) <= 'z';
    shape.stem = shape.greek ? strlen(shape.greek->text) : latin;
    const char *rest = name + shape.stem;
    shape.skipped = rest[0] == '_' && rest[1] >= '0' && rest[1] <= '9';
    shape.subscript = strspn(rest += shape.skipped, "0123456789");
    shape.primes = strspn(rest += shape.subscript, "'");
    return shape.stem && !rest[shape.primes] ? shape : (name_shape){.stem = strlen(name)};
}

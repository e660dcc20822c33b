"""Random expressions over the libraries' units: the lints' dimensions and values against Pint's."""

import json
import math
import os
import random

import pint
from checkout import LAUNCHER, ScratchTest, run

SEED = int(os.environ.get("UNITS_SEED", "1"))
EXPRESSIONS = 400
REGISTRY = pint.UnitRegistry()

# The libraries give inexact factors to seven digits, and an expression multiplies several.
TOLERANCE = 2e-4

SAME_SYMBOL = "g kg m km cm mm nm s min h d A K mol cd L mL N mN Pa J kJ MJ GJ eV W kW V C F S H T Wb Hz Gy lx rad"
US_SAME_SYMBOL = "ft yd mi nmi lb oz slug lbf gal psi mph"
UNITS = {
    **{f"SI::{symbol}": symbol for symbol in SAME_SYMBOL.split()},
    **{f"USCustomaryUnits::{symbol}": symbol for symbol in US_SAME_SYMBOL.split()},
    "SI::ohm": "ohm",
    "SI::degree": "degree",
    "SI::'km/h'": "km/h",
    "SI::'W/kg'": "W/kg",
    "SI::'m⋅s⁻²'": "m/s**2",
    "USCustomaryUnits::'in'": "inch",
    "USCustomaryUnits::Btu": "Btu_it",
    "USCustomaryUnits::hp": "hp",
    "USCustomaryUnits::'°R'": "degR",
}
BASE_UNITS = {
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[current]": "A",
    "[temperature]": "K",
    "[substance]": "mol",
    "[luminosity]": "cd",
}


def in_base_units(quantity):
    """The product of SI base units with the quantity's dimension, as a model writes it."""
    factors = [f"SI::{BASE_UNITS[base]}^({exponent})" for base, exponent in quantity.dimensionality.items()]
    return "*".join(factors) or "SI::rad"


def literal(rng):
    names = rng.sample(sorted(UNITS), rng.choice((1, 1, 2, 3)))
    text, unit = names[0], REGISTRY(UNITS[names[0]])
    for name in names[1:]:
        exponent, divides = rng.choice((1, 1, 2, -1)), rng.random() < 0.5
        text += f"{'/' if divides else '*'}{name}^{exponent}"
        unit = unit * REGISTRY(UNITS[name]) ** (-exponent if divides else exponent)
    number = round(rng.uniform(0.5, 500), 2)
    return f"{number} [{text}]", (number * unit).to_base_units()


def expression(rng, depth):
    """The text of an expression, and Pint's value for it."""
    if depth == 0:
        return literal(rng)
    text, value = expression(rng, depth - 1)
    operator = rng.choice(("*", "/", "+", "-", "scale", "power", "sqrt", "sum", "max", "if"))
    if operator in ("*", "/"):
        other, factor = expression(rng, rng.randrange(depth))
        return f"({text} {operator} {other})", value * factor if operator == "*" else value / factor
    if value.dimensionless and operator not in ("scale", "power", "sqrt"):
        return text, value
    # The second operand of a sum has the same dimension, in other units.
    share, exponent = rng.choice((0.25, 0.5)), rng.choice((2, -1))
    other = f"{share * value.magnitude:.12e} [{in_base_units(value)}]"
    return {
        "scale": (f"(2.5 * {text})", 2.5 * value),
        "power": (f"({text} ** {exponent})", value**exponent),
        "sqrt": (f"QuantityCalculations::sqrt({text})", value**0.5),
        "+": (f"({text} + {other})", value * (1 + share)),
        "-": (f"({text} - {other})", value * (1 - share)),
        "sum": (f"NumericalFunctions::sum(({other}, {text}))", value * (1 + share)),
        "max": (f"NumericalFunctions::max({other}, {text})", value),
        "if": (f"(if 1 > 2 ? {other} else {text})", value),
    }[operator]


def probes(number, text, value):
    """Lines of a model, each with the lint that must report it. Half of them fail only if a fact is known."""
    name, unit = f"x{number}", in_base_units(value)
    low, high = (f"{value.magnitude * (1 + sign * TOLERANCE):.12e}" for sign in (-1, 1))
    within = f"{name} * 1 [SI::m] > {low} [{unit}*SI::m] and {name} * 1 [SI::m] < {high} [{unit}*SI::m]"
    return [
        (f"attribute {name} = {text};", None),
        (f"attribute same{number} = {name} == 1 [{unit}];", None),
        (f"attribute other{number} = {name} * 1 [SI::mol^9] == 1 [{unit}*SI::mol^8];", "lint/dimension"),
        (f"assert constraint {{ {within} }}", None),
        (f"assert not constraint {{ {within} }}", "lint/false-constraint"),
    ]


class UnitsTest(ScratchTest):
    def assertLintsAgree(self, expressions):
        lines = [probe for number, pair in enumerate(expressions) for probe in probes(number, *pair)]
        model = self.scratch / "Units.sysml"
        model.write_text("part units {\n" + "".join(f"{line}\n" for line, _ in lines) + "}\n", encoding="utf-8")
        done = run(LAUNCHER, "--lint", "--format", "json", "--max-findings", "0", model)
        (result,) = json.loads(done.stdout)["results"]
        found = {f["line"] - 2: f["rule"] for f in result["findings"]}
        wrong = [
            f"{lines[index - index % 5][0]} {line}: wanted {rule}, got {found.get(index)}"
            for index, (line, rule) in enumerate(lines)
            if found.get(index) != rule
        ]
        self.assertEqual([], wrong[:3], f"{len(wrong)} differences with UNITS_SEED={SEED}")

    def test_each_unit(self):
        self.assertLintsAgree([(f"1 [{name}]", (1 * REGISTRY(unit)).to_base_units()) for name, unit in UNITS.items()])

    def test_random_expressions(self):
        rng = random.Random(SEED)
        pairs = [expression(rng, rng.randint(0, 4)) for _ in range(EXPRESSIONS)]
        in_range = [pair for pair in pairs if abs(math.log10(pair[1].magnitude)) < 100]
        self.assertGreater(len(in_range), 0.95 * EXPRESSIONS)
        self.assertLintsAgree(in_range)

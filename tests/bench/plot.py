"""A performance profile (Dolan and Moré, 2002) as SVG."""

import math
from html import escape

from measure import Run

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 720, 380, 64, 700, 20, 326
DOUBLINGS = 6
COLOURS = ["#0b5cad", "#d55e00", "#009e73", "#777777"]


def x_of(ratio: float) -> float:
    return LEFT + (RIGHT - LEFT) * math.log2(ratio) / DOUBLINGS


def y_of(share: float) -> float:
    return BOTTOM - (BOTTOM - TOP) * share


def text(x: float, y: float, words: str, attributes: str = 'text-anchor="middle"') -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{escape(words)}</text>'


def axes(count: int) -> list[str]:
    parts = []
    for step in range(DOUBLINGS + 1):
        x = x_of(2**step)
        parts += [f'<path d="M{x:.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>',
                  text(x, BOTTOM + 20, str(2**step))]
    for percent in range(0, 101, 25):
        y = y_of(percent / 100)
        parts += [f'<path d="M{LEFT} {y:.0f}H{RIGHT}" stroke="#ddd"/>',
                  text(LEFT - 8, y + 5, f"{percent}%", 'text-anchor="end"')]
    caption = f"Share of the {count} models solved within this factor of the fastest exact solver"
    return parts + [text((LEFT + RIGHT) / 2, HEIGHT - 10, caption)]


def performance_profile(models: list[dict[str, Run]], solvers: list[str]) -> str:
    parts = axes(len(models))
    for index, (solver, colour) in enumerate(zip(solvers, COLOURS)):
        ratios = sorted(runs[solver].seconds / min(runs[other].seconds for other in solvers)
                        for runs in models if runs[solver].verdict == "ok")
        steps = "".join(f"H{x_of(ratio):.1f}V{y_of((k + 1) / len(models)):.1f}"
                        for k, ratio in enumerate(ratios) if ratio <= 2**DOUBLINGS)
        parts += [f'<path d="M{LEFT} {BOTTOM}{steps}H{RIGHT}" fill="none" stroke="{colour}" '
                  'stroke-width="2.5"/>',
                  text(RIGHT - 96, BOTTOM - 60 + 22 * index, solver,
                       f'fill="{colour}" font-weight="bold"')]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
            'font-family="sans-serif" font-size="14">\n'
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>\n'
            + "\n".join(parts) + "\n</svg>\n")

"""Draws the README's picture, with the installed command. Usage: python3 truncation.py > truncation.svg"""

import json
import math
import random
import subprocess

Point = tuple[float, float]
Matrix = list[list[float]]

TRUTH: Matrix = [[2.0, 0.8], [0.8, 0.8]]
RADIUS = 2.0
DRAWS, SHOWN = 20_000, 900
PIXELS = 62  # for a unit of length
WIDTH, HEIGHT, CENTRE = 820, 350, (250, 175)
BLUE, ORANGE, GREEN, GREY = "#0072B2", "#D55E00", "#009E73", "#C4C4C4"


def coloured(covariance: Matrix, x: float, y: float) -> Point:
    """Multiplies (x, y) by the Cholesky factor, which turns the unit covariance into this one."""
    first = math.sqrt(covariance[0][0])
    mixed = covariance[1][0] / first
    return first * x, mixed * x + math.sqrt(covariance[1][1] - mixed**2) * y


def on_page(point: Point) -> Point:
    return round(CENTRE[0] + PIXELS * point[0], 1), round(CENTRE[1] - PIXELS * point[1], 1)


def ellipse(covariance: Matrix, style: str) -> str:
    """The outline at two standard deviations."""
    angles = (math.tau * step / 120 for step in range(120))
    corners = (on_page(coloured(covariance, 2 * math.cos(a), 2 * math.sin(a))) for a in angles)
    return f'<polygon points="{" ".join(f"{x},{y}" for x, y in corners)}" fill="none" {style}/>'


def reconstructed(points: list[Point]) -> Matrix:
    rows = "x,y\n" + "".join(f"{x},{y}\n" for x, y in points)
    arguments = ["untruncate", "reconstruct", "--samples", "-", "--radius", str(RADIUS), "--format", "json"]
    answer = subprocess.run(arguments, input=rows, stdout=subprocess.PIPE, text=True, check=True)
    covariance: Matrix = json.loads(answer.stdout)["covariance"]
    return covariance


def main() -> None:
    draw = random.Random(1207)
    points = [coloured(TRUTH, draw.gauss(0, 1), draw.gauss(0, 1)) for _ in range(DRAWS)]
    seen = [point for point in points if math.hypot(*point) <= RADIUS]
    plain = [[sum(point[i] * point[j] for point in seen) / len(seen) for j in (0, 1)] for i in (0, 1)]
    outlines = [
        ([[RADIUS**2 / 4, 0], [0, RADIUS**2 / 4]], 'stroke="black"', "the ball"),
        (plain, f'stroke="{ORANGE}" stroke-width="3"', "the covariance of the points seen"),
        (reconstructed(seen), f'stroke="{GREEN}" stroke-width="5"', "what Untruncate makes of them"),
        (TRUTH, 'stroke="black" stroke-width="1.5" stroke-dasharray="6 5"', "the true covariance"),
    ]

    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}"')
    print(' role="img" font-family="sans-serif" font-size="14"><title>Undoing a truncation</title>')
    print(f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>')
    for point in points[:SHOWN]:
        x, y = on_page(point)
        if x < 500:
            print(f'<circle cx="{x}" cy="{y}" r="1.6" fill="{BLUE if math.hypot(*point) <= RADIUS else GREY}"/>')
    for row, (colour, name) in enumerate([(BLUE, "points seen"), (GREY, "points lost")]):
        y = 85 + 30 * row
        print(f'<circle cx="540" cy="{y}" r="3" fill="{colour}"/><text x="565" y="{y + 5}">{name}</text>')
    for row, (covariance, style, name) in enumerate(outlines):
        y = 145 + 30 * row
        print(ellipse(covariance, style))
        print(f'<path d="M525 {y}h30" {style}/><text x="565" y="{y + 5}">{name}</text>')
    print('<g font-size="12" fill="#555"><text x="525" y="280">Ellipses are at two standard deviations.</text>')
    print(f'<text x="525" y="298">Of {DRAWS:,} points, about {SHOWN} are shown.</text></g></svg>')


main()

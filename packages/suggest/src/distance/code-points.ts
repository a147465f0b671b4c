/** The code points of a text. A lone surrogate stands for itself. */
export function toCodePoints(text: string): number[] {
  const points: number[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const point = text.codePointAt(offset) ?? 0;
    if (point > 0xffff) offset++;
    points.push(point);
  }
  return points;
}

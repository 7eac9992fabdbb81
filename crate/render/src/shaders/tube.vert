// Stretches a quad over the segment's outline; the fragment shader finds the round tube inside it.
in vec4 start, end;
flat out vec3 from, to;
flat out vec4 paint;

void main() {
    from = toScreen(start.xyz);
    to = toScreen(end.xyz);
    paint = paintOf(start.w);
    vec2 span = to.xy - from.xy;
    vec2 along = length(span) > 1e-3 ? normalize(span) : vec2(1.0, 0.0);
    vec2 across = vec2(-along.y, along.x);
    int corner = int(end.w);
    vec2 place = corner < 2 ? from.xy - along * radius : to.xy + along * radius;
    place += across * (corner % 2 == 0 ? radius : -radius);
    gl_Position = vec4(2.0 * place / viewport - 1.0, 0.0, 1.0);
}

flat in vec4 paint;
in vec3 facing;
in float z, isFilm;
out vec4 color;

void main() {
    vec3 normal = facing / max(length(facing), 1e-6);
    color = isFilm > 0.5 ? vec4(paint.rgb, 1.0) * (0.6 - 0.38 * abs(normal.z)) : shade(paint, normal, z);
}

in vec4 anchor, offset, normal;
flat out vec4 paint;
out vec3 facing;
out float z, isFilm;

void main() {
    vec3 place = toScreen(anchor.xyz) + axes * offset.xyz * radius;
    paint = paintOf(anchor.w);
    facing = axes * normal.xyz;
    z = place.z;
    isFilm = normal.w;
    gl_Position = vec4(2.0 * place.xy / viewport - 1.0, depthOf(z), 1.0);
}

flat in vec4 paint;
in vec3 facing;
in float z;
out vec4 color;

void main() {
    color = shade(paint, normalize(facing), z);
}

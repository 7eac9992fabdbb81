// A tube is the union of balls along its segment. This finds the ball that the pixel's ray meets first.
flat in vec3 from, to;
flat in vec4 paint;
out vec4 color;

void main() {
    vec3 span = to - from;
    vec2 pixel = gl_FragCoord.xy - from.xy;
    float flatLength = max(length(span.xy), 1e-3);
    vec2 along = span.xy / flatLength;
    float aside = along.x * pixel.y - along.y * pixel.x;
    float halfChord = sqrt(max(radius * radius - aside * aside, 0.0));
    float reach = dot(pixel, along) + halfChord * span.z / max(length(span), 1e-3);
    vec3 ball = span * clamp(reach / flatLength, 0.0, 1.0);

    vec2 offset = (pixel - ball.xy) / radius;
    float height = 1.0 - dot(offset, offset);
    if (height < 0.0) discard;
    vec3 normal = vec3(offset, sqrt(height));
    float z = from.z + ball.z + radius * normal.z;
    gl_FragDepth = 0.5 + 0.5 * depthOf(z);
    color = shade(paint, normal, z);
}

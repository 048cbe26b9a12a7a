#pragma once

#include <array>
#include <string_view>

// Programs for the reader's tests. They also seed its fuzzer.

namespace frusta::test {

inline constexpr std::string_view fourViewports = R"(
#include <GL/glut.h>
#define HALF 3.0
static int width, height;
static float angle = 0;
void house(void);

void house(void) { glutSolidTeapot(1.5); }

void reshape(int w, int h) { width = w; height = h; }

static void side(int x, int y, double ex, double ey, double ez, double uy, double uz) {
    glViewport(x, y, width / 2, height / 2);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-HALF, HALF, -HALF, HALF, 1, 50);
    gluLookAt(ex, ey, ez, 0, 0, 0, 0, uy, uz);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    house();
}

void display(void) {
    side(0, 0, 0, 0, 5, 1, 0);
    side(0, height / 2, 0, 5, 0, 0, -1);
    side(width / 2, height / 2, 5, 0, 0, 1, 0);
    glViewport(width / 2, 0, width / 2, height / 2);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(70.0, 1.0, 1, 50);
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glRotatef(30.0, 1.0, 0.0, 0.0);
    glRotatef(angle, 0.0, 1.0, 0.0);
    house();
    glutSwapBuffers();
    angle += 0.5;
}

void keys(unsigned char key, int x, int y) { if (key == 27) exit(0); }

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(800, 800);
    glutCreateWindow("four");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keys);
    glutMainLoop();
    return 0;
}
)";

/// A cone in a group, with a sky and a mesh that is never added.
inline constexpr std::string_view threeMeshes =
    R"(const camera = new THREE.PerspectiveCamera(75, 1, 0.1, 900);
camera.position.z = 9;
const sky = new THREE.Mesh(new THREE.SphereGeometry(500), new THREE.MeshBasicMaterial({side: THREE.BackSide}));
const spare = new THREE.Mesh(new THREE.BoxGeometry());
const shape = new THREE.ConeGeometry(1, 4);
const cone = new THREE.Mesh(shape, new THREE.MeshBasicMaterial({color: 0x00ff00}));
shape.translate(0, 1, 0); cone.position.x = 3; cone.rotateY(1); cone.rotation.set(0, 0, Math.PI / 2);
const arm = new THREE.Group(); arm.scale.setScalar(0.5); arm.translateY(1);
arm.add(cone); scene.add(arm, sky);)";

inline constexpr std::string_view glutSnowman = R"(
void init() {
  glViewport(0, 0, 600, 400);
  glMatrixMode(GL_PROJECTION); glLoadIdentity();
  glOrtho(-15, 15, -10, 10, 20, 40);
}
void display() {
  glMatrixMode(GL_MODELVIEW); glLoadIdentity();
  gluLookAt(30, 15, 0,  0, 15, 0,  0, 0, -1);
  for (int i = 0; i < 2; i++) {
    glPushMatrix(); glTranslatef(0, 10 + 15 * i, 0); glutSolidSphere(10 - 5 * i, 20, 20); glPopMatrix();
  }
  glPushMatrix();
  glColor3f(1, 0.5, 0);
  glTranslatef(2.5, 25, 0); glRotatef(90, 0, 1, 0);
  glutSolidCone(2, 5, 20, 20);
  glPopMatrix();
}
)";

/// Each of these is perspective(60°, 4/3, 0.5, 50) and lookAt((3, 4, 5), origin, y), with nothing wrong.
inline constexpr auto sameCamera = std::to_array<std::string_view>({
    R"js(const camera = new THREE.PerspectiveCamera(60, 4 / 3, 0.5, 50);
const quotes = /['"(/]\//g;
camera.position.set(3, 4, 5);
camera.lookAt(0, 0, 0);)js",
    R"cpp(const char* shader = R"glsl(
    mat4 v = lookAt(a, b, c); // it's "text"
)glsl";
gluPerspective(60, 4.0 / 3, 0.5, 50); gluLookAt(3, 4, 5, 0, 0, 0, 0, 1, 0);)cpp",
    "gluPerspective(60, 4.0/3, .5f, 5e1);\ngluLookAt(3., 4, 5, 0, 0, 0, 0, 1, 0);",
    "gluPerspective(60, 4.0\u00A0/ 3, 0.5, 50) // “near”\n// gluLookAt(9, 9, 9, 0, 0, 0, 0, 1, "
    "0)\ngluLookAt(3, 4, 8 − 3,\n 0, 0, 0, /* up */ 0, 1, 0)",
    R"(#define W 640
#define SUM 2 + 1
#define TWICE(x) ((x) * 2)
#if 0
gluPerspective(1, 1, 1, 2);
#else
gluPerspective(TWICE(30), (GLfloat) W / 480, 0.5, 50);
#endif
gluLookAt(SUM * 1, SUM * 2, 5, 0, 0, 0, 0, 1, 0);)",
    R"(using namespace glm;
const unsigned int w = 800, h = 600;
vec3 position{3, 4, 5}, front = -position;
auto P = perspective(pi<float>() / 3, static_cast<float>(w) / h, 0.5f, 50.f);
mat4 V = lookAt(position, position + front, vec3(0, 1, 0));)",
    R"x(#include <glm/glm.hpp>
enum class Mode { Flat, Deep };
class Camera {
public:
    glm::vec3 Position;
    float Zoom;
    Camera(glm::vec3 position = glm::vec3(0.0f)) : Zoom(60.0f) { Position = position; }
    glm::mat4 GetViewMatrix() const { return glm::lookAt(Position, glm::vec3(0), {0, 1, 0}); }
};
Camera camera(glm::vec3(3.0f, 4.0f, 5.0f));
const char* shader = R"(gl_Position = perspective(1) * x;)";
int main() {
    GLFWwindow* window = glfwCreateWindow(800, 600, "a", NULL, NULL);
    if (window == NULL) { std::cout << "no" << std::endl; return -1; }
    while (!glfwWindowShouldClose(window)) {
        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        glm::mat4 projection = glm::perspective(glm::radians(camera.Zoom), float(width) / height, 0.5f, 50.0f);
        glUniformMatrix4fv(a, 1, GL_FALSE, &projection[0][0]);
        shader.setMat4("view", camera.GetViewMatrix());
        glDrawArrays(GL_TRIANGLES, 0, 36);
    }
})x",
    R"(enum { FLAT, DEEP } ;
int mode = DEEP;
void reshape(int w, int h) {
  glMatrixMode(GL_PROJECTION); glLoadIdentity();
  switch (mode) { case FLAT: glOrtho(-1, 1, -1, 1, 1, 9); break; default: gluPerspective(w > h ? 60 : 20, (double)w / (double)h, 0.5, 50); }
  glMatrixMode(GL_MODELVIEW);
}
void display() { GLdouble eye[3] = {3, 4, 5}; glLoadIdentity(); gluLookAt(eye[0], eye[1], eye[2], 0, 0, 0, 0, 1, 0); glutWireCube(1); })",
    R"(public class Renderer implements GLSurfaceView.Renderer {
    private final float[] mProjectionMatrix = new float[16];
    private final float[] mViewMatrix = new float[16], mMVPMatrix = new float[16];
    @Override public void onDrawFrame(GL10 unused) {
        Matrix.setLookAtM(mViewMatrix, 0, 3, 4, 5, 0f, 0f, 0f, 0f, 1.0f, 0.0f);
        Matrix.multiplyMM(mMVPMatrix, 0, mProjectionMatrix, 0, mViewMatrix, 0);
        mTriangle.draw(mMVPMatrix);
    }
    @Override public void onSurfaceChanged(GL10 unused, int width, int height) {
        GLES20.glViewport(0, 0, width, height);
        float ratio = (float) width / height, top = 0.5f * (float) Math.tan(Math.toRadians(30));
        if (width > height) Matrix.frustumM(this.mProjectionMatrix, 0, -ratio * top, ratio * top, -top, top, 0.5f, 50);
        else Matrix.frustumM(mProjectionMatrix, 0, -1, 1, -2, 2, 3, 7);
    }
})",
    R"(class Renderer : GLSurfaceView.Renderer {
    private val projection = FloatArray(16)
    private val view: FloatArray = FloatArray(16)
    override fun onSurfaceChanged(gl: GL10?, width: Int, height: Int) {
        val ratio = if (width > height) width.toFloat() / height else 1f
        Matrix.perspectiveM(projection, 0, 60f, ratio, 0.5f, 50f)
        Matrix.setLookAtM(view, 0, 3f, 4f, 5f, 0f, 0f, 0f, 0f, 1f, 0f)
    }
})",
    "gl.glMatrixMode(GL2.GL_PROJECTION);\nglu.gluPerspective(60, 4f / 3, 0.5, "
    "50);\ngl.glMatrixMode(GL2.GL_MODELVIEW);\nGLU.gluLookAt(3, 4, 5, 0, 0, 0, 0, 1, 0);",
    R"(const settings = { fov: 60, eye: [3, 4, 5] }
const drawScene = (gl) => {
  const p = mat4.create(), v = mat4.create()
  mat4.perspective(p, settings.fov * Math.PI / 180, 4 / 3, 0.5, 50)
  mat4.lookAt(v, settings.eye, vec3.fromValues(0, 0, 0), [0, 1, 0])
  gl.uniformMatrix4fv(a, false, p); gl.uniformMatrix4fv(b, false, v)
  gl.drawArrays(gl.TRIANGLES, 0, 36)
})",
    "var pMatrix = mat4.create(), mv = mat4.create();\nmat4.perspective(60, 4 / 3, 0.5, 50, "
    "pMatrix);\nmat4.lookAt([3, 4, 5], [0, 0, 0], [0, 1, 0], mv);",
    R"(<html><p>It's a lookAt(demo)</p><script>
var eye = vec3(3, 4, 5), at = vec3(0, 0, 0), up = vec3(0, 1, 0);
window.onload = function init() { render(); };
function render() { modelViewMatrix = lookAt(eye, at, up); projectionMatrix = perspective(60, 4 / 3, 0.5, 50); }
</script></html>)",
    R"(import * as THREE from 'three';
const camera = new THREE.PerspectiveCamera(20, window.innerWidth / window.innerHeight, 0.5, 50);
camera.fov = 60; camera.updateProjectionMatrix(); camera.far = 7;
camera.position.set(3, 4, 0); camera.position.z = 5;
camera.lookAt(new THREE.Vector3());
renderer.setAnimationLoop(() => { renderer.render(scene, camera); });)",
    R"(from OpenGL.GLU import *
class App:
    def __init__(self):
        self.eye = (3, 4, 5)
        self.w, self.h = 800, 600
    def draw(self):  # gluLookAt(1, 1, 1)
        """Doesn't matter."""
        glLoadIdentity()
        if self.w < self.h:
            glOrtho(-1, 1, -1, 1, 1, 9)
        elif not self.h:
            pass
        else:
            gluPerspective(2 ** 2 * 15, self.w / self.h, 0.5, 50)
        gluLookAt(*self.eye, 0, 0, 0,
                  0, 1, 0)
if __name__ == "__main__":
    App().draw())",
});

struct Mistake {
    std::string_view id;
    int line;
    std::string_view text;
};

inline constexpr auto mistakes = std::to_array<Mistake>({
    {"degrees-as-radians", 1, "glm::mat4 p = glm::perspective(60.0f, 1.5f, 0.1f, 100.0f);"},
    {"degrees-as-radians", 2, "float fov = 45;\nauto p = glm::perspective(fov, 1.5f, 0.1f, 100.0f);"},
    {"degrees-as-radians", 2, "const p = mat4.create();\nmat4.perspective(p, 45, 1.5, 0.1, 100);"},
    {"radians-as-degrees", 1, "gluPerspective(M_PI / 3, 1.5, 0.1, 100);"},
    {"radians-as-degrees", 1, "gluPerspective(40 * 3.14159 / 180, 1.5, 0.1, 100);"},
    {"integer-division", 1, "gluPerspective(45, 1280 / 720, 0.1, 100);"},
    {"integer-division", 1, "float a = (float)(w / h);\ngluPerspective(45, a, 0.1, 100);"},
    {"integer-division", 2,
     "fun resize(w: Int, h: Int) {\n val a = (w / h).toFloat()\n Matrix.perspectiveM(p, 0, 45f, a, 1f, 9f) "
     "}"},
    {"integer-division", 2,
     "glutInitWindowSize(500, 500);\nvoid reshape(int w, int h) { glLoadIdentity(); gluPerspective(45, w / "
     "h, 1, 9); }"},
    {"integer-arguments", 1, "glm::mat4 p = glm::ortho(0, 640, 0, 480);"},
    {"missing-load-identity", 3,
     "glMatrixMode(GL_PROJECTION);\nglOrtho(-1, 1, -1, 1, 1, 9);\ngluPerspective(45, 1.5, 1, 9);"},
    {"missing-load-identity", 3,
     "def reshape(w, h):\n    glMatrixMode(GL_PROJECTION)\n    gluPerspective(45, 1.5, 1, 9)"},
    {"no-projection", 2,
     "void display() { glLoadIdentity();\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0); glutSolidCube(1); }\n"
     "int main() { glutDisplayFunc(display); glutMainLoop(); }"},
    {"uninitialised-matrix", 2,
     "auto p = glm::perspective(1.f, 1.f, 1.f, 9.f);\nglm::mat4 view;\nview = glm::translate(view, "
     "glm::vec3(0, 0, -5));"},
    {"uninitialised-matrix", 3,
     "float[] p = new float[16], view = new float[16];\nMatrix.perspectiveM(p, 0, 45, 1, 1, "
     "9);\nMatrix.translateM(view, 0, 0, 0, -5);"},
    {"product-order", 3,
     "glm::mat4 projection = glm::perspective(1.f, 1.f, 1.f, 9.f), model(1.f);\nauto view = glm::lookAt(eye, "
     "center, up);\nauto mvp = model * view * projection;"},
    {"product-order", 2, "gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);\ngluPerspective(45, 1, 1, 9);"},
    {"swapped-arguments", 1, "const camera = new THREE.OrthographicCamera(-2, 2, -1, 1, 1, 9);"},
    {"swapped-arguments", 1, "gluPerspective(1.5, 45, 1, 9);"},
    {"transposed", 2,
     "GLfloat m[16] = {\n 1, 0, 0, 0,  0, 1, 0, 0,  0, 0, -1.25, -2.25,  0, 0, -1, "
     "0};\nglMatrixMode(GL_PROJECTION); glLoadMatrixf(m);"},
    {"transposed", 2,
     "auto p = glm::perspective(1.f, 1.f, 1.f, 9.f);\nglm::mat4 view(1,0,0,0, 0,1,0,0, 0,0,1,-5, 0,0,0,1);"},
    {"camera-on-projection-stack", 2,
     "glMatrixMode(GL_PROJECTION); gluPerspective(45, 1, 1, 9);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, "
     "0);\nglMatrixMode(GL_MODELVIEW); glLoadIdentity();\nglutSolidCube(1);"},
    {"assumed-value", 1, "gluPerspective(45, (float)width / height, 1, 9);"},
    {"assumed-value", 1, "if (mode == DEEP) gluPerspective(45, 1, 1, 9); else glOrtho(-1, 1, -1, 1, 1, 9);"},
    {"near-not-positive", 1, "glFrustum(-1, 1, -1, 1, 0, 9);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);"},
    {"near-not-positive", 1, "gluPerspective(45, 1, 0, 9);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);"},
    {"empty-volume", 1, "gluPerspective(45, 0, 1, 9);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);"},
    {"up-parallel", 2, "gluPerspective(45, 1, 1, 19);\ngluLookAt(0, 8, 0, 0, 0, 0, 0, 1, 0);"},
    {"distorted", 1,
     "glViewport(0, 0, 800, 600); gluPerspective(45, 1, 1, 9);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);"},
    {"transposed", 1, "1.428148 0 0 0\n0 1.428148 0 0\n0 0 -1.040816 -1\n0 0 -2.040816 0"},
    {"matrix-slip", 1, "[[1.428148 0 0 0] [0 1.428148 0 0] [0 0 -1 -2.040816] [0 0 -1 0]]"},
    {"matrix-slip", 1, "[[0.57735 0 0 0] [0 0.57735 0 0] [0 0 -1.040816 -2.040816] [0 0 -1 0]]"},
    {"matrix-slip", 1, "[[1.732051 0 0 0] [0 2.309401 0 0] [0 0 -1.040816 -2.040816] [0 0 -1 0]]"},
    {"matrix-slip", 1, "[[0.8 0 0 0] [0 0.64 -0.48 0] [0 0.6 0.8 -5] [0 0 0 1]]"},
    {"matrix-slip", 1, "[[1 0 0 0] [0 0.8 -0.6 -3] [0 0.6 0.8 -4] [0 0 0 1]]"},
});

} // namespace frusta::test

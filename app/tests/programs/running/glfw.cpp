// Pyramids from a buffer, through a shader and a camera class. Writes its picture as RGBA and ends.
#define GL_GLEXT_PROTOTYPES
#include <GLFW/glfw3.h>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <cstdio>

const int width = 480, height = 320;
unsigned char pixels[width * height * 4];

const char* vertexSource = R"(#version 330 core
layout(location = 0) in vec3 place;
uniform mat4 model, view, projection;
void main() { gl_Position = projection * view * model * vec4(place, 1.0); })";
const char* fragmentSource = R"(#version 330 core
out vec4 color;
void main() { color = vec4(1.0); })";

class Orbit {
public:
    Orbit(float distance, float degrees) : distance_(distance), angle_(glm::radians(degrees)) {}
    glm::mat4 view() const {
        return glm::lookAt(distance_ * glm::vec3(glm::sin(angle_), 0.4f, glm::cos(angle_)), glm::vec3(0), glm::vec3(0, 1, 0));
    }

private:
    float distance_;
    float angle_;
};

void attach(GLuint program, GLenum kind, const char* source) {
    GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

void send(GLuint program, const char* name, const glm::mat4& matrix) {
    glUniformMatrix4fv(glGetUniformLocation(program, name), 1, GL_FALSE, glm::value_ptr(matrix));
}

int main() {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(width, height, "pyramids", nullptr, nullptr);
    glfwMakeContextCurrent(window);
    GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertexSource);
    attach(program, GL_FRAGMENT_SHADER, fragmentSource);
    glLinkProgram(program);
    glUseProgram(program);

    // Each vertex has texture coordinates before its place.
    const float vertices[] = {0, 0, -1, 0, -1, 1, 0, 1, 0, -1, 1, 1, 1, 0, 1, 0, 1, -1, 0, 1, 0, 0, 0, 2, 0};
    const unsigned indices[] = {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4};
    GLuint array, buffers[2];
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof(vertices), vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof(indices), indices, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 5 * sizeof(float), (void*)(2 * sizeof(float)));
    glEnableVertexAttribArray(0);

    Orbit camera(8, 25);
    glClear(GL_COLOR_BUFFER_BIT);
    send(program, "projection", glm::perspective(glm::radians(45.0f), (float)width / height, 0.5f, 40.0f));
    send(program, "view", camera.view());
    for (int i = -1; i <= 1; ++i) {
        glm::mat4 model = glm::translate(glm::mat4(1.0f), glm::vec3(3.0f * i, -1, 0));
        send(program, "model", glm::rotate(model, glm::radians(20.0f * i), glm::vec3(1, 0, 1)));
        glDrawElements(GL_TRIANGLES, 12, GL_UNSIGNED_INT, nullptr);
    }
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    std::fwrite(pixels, 1, sizeof(pixels), stdout);
    glfwSwapBuffers(window);
    glfwTerminate();
}

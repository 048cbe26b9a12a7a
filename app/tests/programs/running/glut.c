/* A fan, a strip, an indexed array and a torus under one camera. Writes its picture as RGBA and ends. */
#include <GL/freeglut.h>
#include <math.h>
#include <stdio.h>

#define WIDTH 480
#define HEIGHT 320

static const GLfloat corners[] = {0, 0, 0, 9, 1, 0, 0, 9, 1, 1, 0, 9, 0, 1, 0, 9, 0.5f, 0.5f, 1, 9};
static const GLubyte faces[] = {0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4};
static unsigned char pixels[WIDTH * HEIGHT * 4];

static void disc(float radius, int sides) {
    glBegin(GL_TRIANGLE_FAN);
    glVertex2f(0, 0);
    for (int i = 0; i <= sides; ++i) {
        glVertex2f(radius * cos(2 * M_PI * i / sides), radius * sin(2 * M_PI * i / sides));
    }
    glEnd();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(2, 3, 8, 0, 0.5, 0, 0, 1, 0);
    glPushMatrix();
    glTranslatef(-3, 1, 0);
    glRotatef(30, 0, 1, 0);
    disc(1.2f, 7);
    glPopMatrix();
    glBegin(GL_QUAD_STRIP);
    for (float x = -3; x < 3.1f; x += 0.5f) {
        glVertex3f(x, -1.5f + 0.3f * sinf(2 * x), 1);
        glVertex3f(x, -1, 0);
    }
    glEnd();
    glRectf(-1, 2.5f, 1, 3);
    glPushMatrix();
    glTranslatef(2, 0, 0);
    glScalef(1.5f, 2, 1);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(3, GL_FLOAT, 4 * sizeof(GLfloat), corners);
    glDrawElements(GL_TRIANGLES, 12, GL_UNSIGNED_BYTE, faces);
    glPopMatrix();
    glTranslatef(0, 0.8f, 0);
    glutSolidTorus(0.3, 0.9, 32, 64);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    fwrite(pixels, 1, sizeof(pixels), stdout);
    glutSwapBuffers();
    glutLeaveMainLoop();
}

static void reshape(int w, int h) {
    glViewport(0, 0, w, h);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(40, (double)w / h, 1, 30);
    glMatrixMode(GL_MODELVIEW);
}

int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGBA);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("shapes");
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
    return 0;
}

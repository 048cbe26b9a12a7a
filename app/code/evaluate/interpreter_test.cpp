#include "code/reader.h"

#include "scene/scene.h"

#include <gtest/gtest.h>

namespace frusta::test {
namespace {

/// Each of these hands a far of 42 to gluPerspective.
constexpr auto programs = std::to_array<std::pair<Language, std::string_view>>({
    {Language::C,
     R"(struct V { float x, y; V(float a, float b = 2) : x(a), y(b) {} V operator+(const V& o) const { return V(x + o.x, y + o.y); } };
void twice(float& f) { f *= 2; }
int main() { V v = V(10) + V(7); v.x += v.y; twice(v.x); gluPerspective(45, 1, 1, v.x); })"},
    {Language::C, R"(typedef struct { float a[3]; int n; } S;
S all[2] = {{{1, 2, 3}, 4}, {{5, 6, 7}, 8}};
int count;
void add(int* p, int n) { *p += n; }
int main() { const float* p = all[1].a; add(&count, sizeof(all) + (1 << 2)); gluPerspective(45, 1, 1, count + *(p + 1)); })"},
    {Language::C, R"(class A { public: virtual int f() { return 1; } int g() { return f() + n; } int n = 2; };
class B : public A { public: int f() override; };
int B::f() { return 32; }
int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
int main() { A* a = new B(); std::vector<int> v; v.push_back(fib(6)); gluPerspective(45, 1, 1, a->g() + v[0]); })"},
    {Language::C,
     R"(int main() { int n = 0, i = 0; while (i < 20) { switch (i++ % 2) { case 0: n++; case 1: n++; break; default: n = 0; } }
do n += 6; while (n < 40); gluPerspective(45, 1, 1, n); })"},
    {Language::JavaScript, R"(function P(n) { this.n = n; }
P.prototype.adder = function () { return (k) => this.n + k; };
class Q { constructor({a, b = 2}) { this.sum = a + b; } }
let [x, y] = [1, 2].map(k => k * 10);
for (const k of [1, 2]) x += k;
gluPerspective(45, 1, 1, new P(x).adder()(y) + new Q({a: 7}).sum);)"},
    {Language::Python, R"(class A:
    def __init__(self, n=1):
        self.n = n
class B(A):
    def __init__(self):
        super().__init__(n=30)
    def far(self, more):
        return self.n + more
total = 0
for i, k in enumerate([x * 2 for x in range(3)] + [0]):
    total += i + k
gluPerspective(45, 1, 1, B().far(total)))"},
    {Language::Java,
     R"(class Lens { static final int BASE = 30; float[] more = {4, 8}; float far() { float f = BASE; for (float m : more) f += m; return f; } }
public class App { public static void main(String[] args) { GLU.gluPerspective(45, 1, 1, new Lens().far()); } })"},
    {Language::Kotlin, R"(class Lens(val base: Int) { fun far(): Int { var f = base
 for (i in 1..3) f += i
 return f } }
fun main() { gluPerspective(45f, 1f, 1f, Lens(36).far().toFloat()) })"},
    {Language::CSharp,
     R"(class App { static void Add(ref float f, float[] all) { foreach (var k in all) f += k; }
static void Main() { float f = 39; Add(ref f, new float[] {1, 2}); gluPerspective(45, 1, 1, f); } })"},
});

TEST(Interpreter, FollowsTheTextsOwnFunctionsAndClassesInEachLanguage) {
    for (const auto& [language, text] : programs) {
        const Scene scene = code::sceneFromCode({std::string(text), language});
        EXPECT_EQ(std::get<Perspective>(scene.views[0].projection).zFar, 42) << text;
    }
}

} // namespace
} // namespace frusta::test

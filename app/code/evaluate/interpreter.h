#pragma once

#include "code/evaluate/arrays.h"
#include "code/evaluate/memory.h"
#include "code/evaluate/route.h"
#include "code/evaluate/schedule.h"
#include "code/evaluate/scopes.h"
#include "code/libraries/graphics.h"

namespace frusta::code {

/// Follows a program on paper: it works out values and makes the calls of `Graphics`, and nothing else.
/// Every step is paid for from the notebook's budget, which grows with the text's length alone.
class Interpreter {
public:
    Interpreter(const Program& program, Notebook& notebook, Graphics& graphics,
                std::optional<Detour> detour = {});

    void run();
    /// After `run`: makes a call that was not reached, so that what is wrong with its arguments is noted.
    void tryAlone(const Node& call);
    [[nodiscard]] const std::vector<Listener>& listeners() const { return listeners_; }

    /// GLFW's callback for a new size, if it was not called.
    [[nodiscard]] const Node* uncalledResize() const { return unsizedBy_; }
    [[nodiscard]] bool animates() const { return animates_; }
    /// Whether the call whose name ends at `place` was made.
    [[nodiscard]] bool followed(std::size_t place) const { return followed_.contains(place); }
    /// Whether `place` lies on a path that was not taken.
    [[nodiscard]] bool passedOver(std::size_t place) const;

private:
    using Kind = Node::Kind;
    using Nodes = std::vector<const Node*>;
    enum class Flow { On, Break, Continue, Return };

    /// A declared type, with its other names looked through.
    struct Type {
        std::string_view name;
        std::string_view element;
        Nodes extents;
        int pointers = 0;
        int bytes = 0; ///< If it is a number, or an array of them.
        Holds holds = Holds::Anything;
        Class* own = nullptr;
    };

    struct Arguments {
        std::vector<Value> values;
        std::vector<Place> places;              ///< Of each value, where the call has them.
        std::vector<std::string_view> keywords; ///< Likewise.
    };

    /// One of the text's functions, ready to be called.
    struct Callee {
        const Node* function = nullptr;
        Scope* scope = nullptr;
        Class* owner = nullptr;
        std::optional<Value> self;
    };

    /// How things stood when a loop began.
    struct Outset {
        std::size_t spent;
        std::size_t draws;
    };

    struct Decision {
        bool holds = false;
        Taint guess; ///< The assumptions that it adds to those that are in force.
    };

    // interpreter.cpp
    void hoist(const Node& node, std::string_view space = {});
    void noteSpace(const Node& declared, std::string_view space);
    void runCallbacks();
    void runFrameworks();
    void guessEntryPoints();
    void enter(const Node& function, Outline::Duty duty);
    void callBack(const Callee& callee, Outline::Duty duty, const std::optional<dvec2>& size);
    bool handOver(std::string_view name, const std::vector<Value>& arguments);
    [[nodiscard]] Callee calleeIn(const Closure& closure) const;

    // detours.cpp
    void listen(std::string_view registration, const Value& function);
    void moveCursor(const Callee& callee);
    void tell(const Listener& listener, const Callee& callee);
    bool takeInput();
    void drawAfterInput();
    void impose(const Node& condition, bool holds, const Taint& guess);
    void imposeValue(const Node& target, Value value, const Taint& guess);
    std::size_t assumeCondition(const Node& node, const std::string& condition);
    const Node* withArguments(const Node& node, const Node* chosen, Taint& guess);
    const Node* steer(const Node& node, const Node* chosen, Taint& guess);
    std::size_t steerCase(const Node& node, std::size_t start, Taint& guess);

    // window_messages.cpp
    void sendMessagesFor(std::string_view call);

    // statements.cpp
    Flow execute(const Node& node);
    Flow sequence(const Node& node);
    Flow block(const Node& node);
    Flow labelled(const Node& node);
    Flow leave(const Node& node);

    // loops.cpp
    Flow loop(const Node& node);
    Flow forEach(const Node& node, std::vector<Value>* yields);
    Flow gatherItems(const Node& node, std::vector<Value>& yields);
    Flow turnOf(const Node& loop, const Node& body);
    [[nodiscard]] bool mustStop(const Node& loop, std::size_t turn, const Outset& outset);
    void noteCut(const Node& loop, std::string message);

    // branches.cpp
    Decision decide(Value& condition, bool usual);
    Decision choose(Value condition, const Node& arm, const Node* otherwise);
    Flow branch(const Node& node);
    Flow select(const Node& node);
    Value choice(const Node& node);
    Value logical(const Node& node);
    void settle(const Node& node, const Taint& guess);
    void taintTargets(const Node& node, const Taint& taint);
    void passOver(const Node& node);

    // declarations.cpp
    const Type& typeOf(const Node& declared);
    [[nodiscard]] Type typeNamed(std::string_view name, Type type) const;
    void declare(const Node& node);
    Value initial(const Node& declared, bool zeroed);
    Value blank(const Type& type, std::size_t level, const std::string& name, const Span& span, bool zeroed);
    Value converted(Value value, const Type& type, std::size_t level, bool braced);
    Value asArray(Value value, const Type& type, std::size_t level);
    void bind(const Node& declared, Value value, Scope& scope);
    void takeApart(const Node& pattern, const Value& value, Scope* scope);
    [[nodiscard]] Value renamed(Value value, std::string_view name, const Span& span);

    // objects.cpp
    Class& classNamed(std::string_view name);
    Class& define(const Node& node);
    void addMembers(Class& owner, const Node& node);
    void addMethod(Class& owner, const Node& function);
    void enumerate(const Node& node);
    void prepare(Class& owner);
    std::optional<Place> overlay(Record& record, std::string_view name);
    Value closureOf(const Node& function, Scope* scope, Class* owner = nullptr,
                    std::optional<Value> self = {});
    Scope* capturedBy(const Node& lambda);
    void destroyGuards();
    Record& propertiesOf(Closure& closure);
    Record& prototypeOf(Closure& closure);

    // construction.cpp
    Value construct(const Type& type, Arguments arguments, bool zeroed = false);
    void initialise(Class& owner, Value& self, Arguments arguments, bool zeroed);
    void fillFields(Class& owner, const Value& self, const Arguments& arguments);
    void fillDataClass(Class& owner, const Value& self, const Arguments& arguments);
    void addFields(Class& owner, const Value& self, bool zeroed, const Nodes& initialisers = {});
    void setField(const Class& owner, Record& record, const Node& field, Value value);
    Value initialiserOf(const Node* field, const Node& call);
    void runInitialisers(const Callee& callee);

    // copies.cpp
    [[nodiscard]] static bool namesPlace(const Node& node);
    [[nodiscard]] const Node* copyConstructorOf(const Class& owner);
    Value copyOf(Value value, int depth = 0);
    bool assignByOperator(const Value& old, const Value& value, bool braced);
    std::optional<Value> conversionOf(const Value& object, bool toTruth);

    // places.cpp
    std::optional<Place> variable(const Node& name);
    Place locate(const Node& node, bool writing = false);
    Place named(const Node& node, bool writing);
    Place member(Value whole, const Node& node, bool writing);
    Place field(const Value& whole, const Node& node, std::string_view key, bool writing);
    Place element(const Value& whole, const Node& node);
    Place unknownPart(const Value& whole, const std::string& suffix, const Node& node);
    Place placeOfResult(const Node& node);

    // assignments.cpp
    Value assignment(const Node& node);
    Value assign(const Node& target, const Place& place, Value value);
    Value update(const Node& node, Value value);
    bool callSetter(const Place& place, const Value& value);
    void doubtTarget(const Node& assignment);
    void remove(const Node& target);

    // evaluation.cpp
    Value evaluate(const Node& node);
    Value valueOf(const Node& node);
    Value textIn(const Node& node);
    Value listOf(const Node& node);
    Value recordOf(const Node& node);
    Value castOf(std::string_view name, int pointers, const Node& operand);
    Value sizeOf(const Node& operand);
    Value offsetOf(const Node& call);

    // slices.cpp
    std::optional<std::vector<Axis>> axesOf(const Node& node, Taint& taint);
    Value slice(const Node& node);
    bool assignSlice(const Node& node, const Value& value);

    // operators.cpp
    Value unary(const Node& node);
    Value addressOf(const Node& operand);
    Value binary(const Node& node);
    std::optional<Value> starredWrongly(const Node& node, std::span<const Value> operands);
    Value product(const Node& node);
    Value operate(std::string_view sign, Value a, Value b, const Span& span);
    std::optional<Value> overloaded(std::string_view sign, std::vector<Value> operands);
    Value comparisons(const Node& node);
    Value instanceOf(const Node& node, const Value& object, const Value& type);

    // functions.cpp
    Arguments argumentsOf(const Node& call);
    [[nodiscard]] const Node* fitting(const Nodes& overloads, const std::vector<Value>& values);
    std::optional<Callee> method(Class* owner, std::string_view name, const std::vector<Value>& values,
                                 const std::optional<Value>& self);
    Value invoke(const Callee& callee, Arguments arguments);
    void bindParameters(const Callee& callee, Arguments& arguments);
    Value callValue(const Value& function, Arguments arguments, const std::optional<Value>& self = {},
                    bool made = false);

    // calls.cpp
    Value callOf(const Node& node);
    Value resultOf(const Node& node);
    std::optional<Value> callName(const Node& node, Arguments& arguments);
    std::optional<Value> callMember(const Node& node, const Value& receiver, Arguments& arguments);
    Value callBase(const Node& node, Arguments arguments);
    [[nodiscard]] Nodes nearestOf(const Nodes& overloads, const Node& callee);

    // standard_objects.cpp
    std::optional<Value> callStandard(const Node& node, const Place& place, const Value& receiver,
                                      Arguments& arguments);
    std::optional<Value> changeText(const Node& node, const Place& place, const Arguments& arguments);
    void makeItems(std::string_view name, List& list, Arguments& arguments);

    // foreign_calls.cpp
    Value callForeign(const Node& node, const Node& callee, Arguments arguments, const Place& receiverPlace,
                      const Value& receiver);
    std::optional<Value> callInScope(const Call& call);
    Value forLibrary(Value value, Place& place);
    void store(const Place& place, const Value& given, const Value& value);

    // unknown_calls.cpp
    Value unknownCall(const Node& node, const Call& call, const Arguments& arguments);
    void leaveOpen(const Place& place, const Span& span, const Taint& taint);
    void readInto(const Node& target, const Value& stream);
    void mayHaveChanged(const Node& node, const Call& call, const Arguments& arguments);

    [[nodiscard]] bool cpp() const { return notebook_.language == Language::C; }
    [[nodiscard]] bool script() const { return notebook_.language == Language::JavaScript; }
    [[nodiscard]] bool python() const { return notebook_.language == Language::Python; }
    /// Whether functions and classes are values, and a method must name `this` to reach its fields.
    [[nodiscard]] bool dynamic() const { return script() || python(); }

    const Program& program_;
    Notebook& notebook_;
    Graphics& graphics_;
    Outline outline_;
    Memory memory_;
    Scopes scopes_;
    Schedule schedule_;

    std::optional<Detour> detour_;
    std::vector<Listener> listeners_;
    std::vector<Schedule::Callback> listenerCalls_; ///< One for each of them.
    std::unordered_set<const Node*> steered_;
    std::optional<Value> heldKey_;
    const Node* unsizedBy_ = nullptr;
    bool inputTaken_ = false;
    bool animates_ = false; ///< The program has asked its window system for a second frame.
    bool waiting_ = false;  ///< A frame loop turns without drawing.
    std::optional<Value> windowProcedure_;
    std::map<std::size_t, Value> userPointers_; ///< GLFW's, by window.
    std::unordered_set<std::string_view> messagesSent_;

    std::unordered_map<std::string_view, Nodes> functions_;
    std::unordered_map<std::string_view, Class*> classes_;
    std::unordered_map<std::string_view, const Node*> aliases_;
    std::unordered_map<const Node*, Class*> owners_;
    std::unordered_map<const Node*, std::string_view> spaces_;         ///< The namespace of each function.
    std::unordered_map<std::size_t, std::string_view> variableSpaces_; ///< That of each global's symbol.
    std::unordered_set<std::size_t> ambiguous_;                        ///< The symbols that several have.
    std::unordered_map<const Node*, Closure*> lastClosures_;
    std::unordered_map<const Node*, const Node*> announcements_; ///< They hold the default arguments.
    std::deque<Class> allClasses_;
    std::deque<Closure> closures_;
    std::unordered_map<const Node*, Type> types_;
    std::unordered_map<const Node*, Value> constants_;
    Record unknowns_; ///< The parts of objects that the text does not build, by their dotted names.
    Scope statics_;
    std::unordered_map<const Node*, std::size_t> staticPlaces_;

    std::unordered_map<const Node*, int> running_;
    std::unordered_set<const Node*> entered_;
    std::unordered_set<const Node*> drawers_; ///< The functions that have drawn.
    std::unordered_set<std::size_t> followed_;
    std::map<std::size_t, std::size_t> passedOver_;
    Value scopeReceiver_; ///< Of the innermost apply or run of Kotlin.
    Value returned_;
    Place returnedPlace_;            ///< Where the last call's result is kept, if that is a reference.
    const Node* jump_ = nullptr;     ///< One to a label. Until that is found, the flow is that of a return.
    const Node* labelled_ = nullptr; ///< The innermost Label around the present statement.
    bool brokeOut_ = false;          ///< Of the last loop.
    Taint returnGuess_; ///< Another way through the present function would have returned elsewhere.
    Span statement_;
    std::string_view typeArgument_;   ///< Of the call whose function is being chosen.
    const Node* discarded_ = nullptr; ///< The expression that is a statement by itself.
    std::size_t frames_ = 0;
    std::size_t draws_ = 0;
    std::size_t guesses_ = 0;
    bool wantsVectors_ = false;
    bool halted_ = false;
};

} // namespace frusta::code

// Two registers that act as one. Shading is a long chain of dependent steps, and a processor can overlap two
// such chains only if their instructions alternate.

#include "vector_registers.h"

enum { LANES = 2 * REGISTER_LANES };

// Left to themselves, compilers copy a struct of these as bytes, through memory, which costs a fifth of a
// frame. Copying by hand keeps each member in a register.
template <class Register>
struct Twin {
  Register low, high;
  Twin() = default;
  INLINED Twin(Register first, Register second) : low(first), high(second) {}
  // NOLINTNEXTLINE(modernize-use-equals-default)
  INLINED Twin(const Twin& other) : low(other.low), high(other.high) {}
  // NOLINTNEXTLINE(modernize-use-equals-default)
  INLINED Twin& operator=(const Twin& other) {
    low = other.low;
    high = other.high;
    return *this;
  }
};

using Floats = Twin<single::Floats>;
using Ints = Twin<single::Ints>;

// Subtracting zero, unlike adding it, changes no value, so it compiles to a plain broadcast.
INLINE Floats everywhere(float value) { return {value - single::Floats{}, value - single::Floats{}}; }

#define TWIN_OPERATOR(Result, op, Operand) \
  INLINE Result operator op(Operand a, Operand b) { return {a.low op b.low, a.high op b.high}; }
TWIN_OPERATOR(Floats, +, Floats)
TWIN_OPERATOR(Floats, -, Floats)
TWIN_OPERATOR(Floats, *, Floats)
TWIN_OPERATOR(Floats, /, Floats)
TWIN_OPERATOR(Ints, <, Floats)
TWIN_OPERATOR(Ints, <=, Floats)
TWIN_OPERATOR(Ints, >, Floats)
TWIN_OPERATOR(Ints, >=, Floats)
TWIN_OPERATOR(Ints, +, Ints)
TWIN_OPERATOR(Ints, &, Ints)
TWIN_OPERATOR(Ints, |, Ints)
#undef TWIN_OPERATOR

#define TWIN_WITH_INT(op) \
  INLINE Ints operator op(Ints a, int b) { return {a.low op b, a.high op b}; }
TWIN_WITH_INT(+)
TWIN_WITH_INT(-)
TWIN_WITH_INT(*)
TWIN_WITH_INT(&)
TWIN_WITH_INT(>>)
TWIN_WITH_INT(>)
#undef TWIN_WITH_INT

#define TWIN_UNARY(Result, name, Operand) \
  INLINE Result name(Operand a) { return {single::name(a.low), single::name(a.high)}; }
TWIN_UNARY(Floats, squareRoot, Floats)
TWIN_UNARY(Floats, roughInverseRoot, Floats)
TWIN_UNARY(Floats, roundDown, Floats)
TWIN_UNARY(Floats, toFloats, Ints)
TWIN_UNARY(Floats, fromBits, Ints)
TWIN_UNARY(Ints, toInts, Floats)
TWIN_UNARY(Ints, bitsOf, Floats)
#undef TWIN_UNARY

#define TWIN_BINARY(name)                                              \
  INLINE Floats name(Floats a, Floats b) {                             \
    return {single::name(a.low, b.low), single::name(a.high, b.high)}; \
  }
TWIN_BINARY(lesser)
TWIN_BINARY(greater)
#undef TWIN_BINARY

INLINE Floats operator-(Floats a) { return {-a.low, -a.high}; }
INLINE Ints operator~(Ints a) { return {~a.low, ~a.high}; }
INLINE Ints operator<<(Ints a, int count) {
  return {single::shiftedLeft(a.low, count), single::shiftedLeft(a.high, count)};
}
INLINE bool anySet(Ints a) { return single::anySet(a.low | a.high); }
INLINE Floats countUp() { return {single::countUp(), single::countUp() + float(REGISTER_LANES)}; }

INLINE Floats choose(Ints which, Floats a, Floats b) {
  return {single::choose(which.low, a.low, b.low), single::choose(which.high, a.high, b.high)};
}

INLINE Ints loadInts(const void* address) {
  const char* const at = static_cast<const char*>(address);
  return {single::load(at), single::load(at + sizeof(single::Ints))};
}

INLINE void storeInts(void* address, Ints value) {
  char* const at = static_cast<char*>(address);
  single::store(at, value.low);
  single::store(at + sizeof(single::Ints), value.high);
}

// The even (0) or odd (1) lanes of a followed by b.
template <int kLane>
INLINE Ints everyOther(Ints a, Ints b) {
  return {single::everyOther<kLane>(a.low, a.high), single::everyOther<kLane>(b.low, b.high)};
}

// Stores the lanes of a and b in turn.
INLINE void storeWoven(void* address, Ints a, Ints b) {
  storeInts(address, {single::weave<0>(a.low, b.low), single::weave<REGISTER_LANES / 2>(a.low, b.low)});
  storeInts(static_cast<char*>(address) + sizeof a,
            {single::weave<0>(a.high, b.high), single::weave<REGISTER_LANES / 2>(a.high, b.high)});
}

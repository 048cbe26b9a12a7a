# Writes the bytes of INPUT to OUTPUT as a C++ array named SYMBOL.
file(READ "${INPUT}" hex HEX)
file(SIZE "${INPUT}" size)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
file(WRITE "${OUTPUT}" "extern const unsigned char ${SYMBOL}[] = {${bytes}0};\n"
                       "extern const unsigned long ${SYMBOL}_size = ${size};\n")

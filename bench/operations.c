/* The arguments of each function, a letter for each:

     r  the result              a b c  operands         x  the context       m  a rounding mode
     t  `a` as text             d      `a` as BCD       p  `a` packed        w  `a` in the other format
     o  a buffer to write to    e      an exponent to write to or read       n  the number of digits
     l  the length of `p`       i      an integer       0  zero

   A leading `=` means that the function returns its answer as an integer. */
#include "row.h"

struct signature {
    const char *arguments, *operations;
};

static const struct signature OF_DECNUMBER[] = {
    {"rabx", " CompareTotal CompareTotalMag Rescale Power "},
    {"rax", " ToIntegralValue SquareRoot Exp Ln Log10 "},
    {"rab", " SameQuantum "},
    {"=ax", " ToInt32 Class IsNormal "},
    {"ao", " GetBCD "},
    {"rdn", " SetBCD "},
    {"olea", " decPackedFromNumber "},
    {"pler", " decPackedToNumber "},
    {"oax", " decimal64FromNumber decimal128FromNumber "},
    {"wr", " decimal64ToNumber decimal128ToNumber "},
    {NULL, NULL},
};

static const struct signature OF_FORMATS[] = {
    {"rab", " CompareTotal CompareTotalMag "},
    {"raxm", " ToIntegralValue "},
    {"=ab", " SameQuantum "},
    {"=axm", " ToInt32 ToInt32Exact "},
    {"=a", " Class Digits GetExponent IsCanonical IsInteger IsNormal IsZero "},
    {"ra", " Canonical "},
    {"aeo", " ToBCD ToPacked "},
    {"r0d0", " FromBCD "},
    {"r0p", " FromPacked FromPackedChecked "},
    {"ao", " GetCoefficient ToWider "},
    {"rd0", " SetCoefficient "},
    {"rwx", " FromWider "},
    {NULL, NULL},
};

static const struct signature OF_ALL[] = {
    {"rabx", " Add Subtract Multiply Divide DivideInteger Remainder RemainderNear Quantize Compare CompareSignal"
             " Max Min MaxMag MinMag NextToward ScaleB Shift Rotate And Or Xor telco "},
    {"rax", " Abs Plus Minus Reduce ToIntegralExact NextPlus NextMinus LogB Invert "},
    {"rabcx", " FMA "},
    {"ra", " Copy CopyAbs CopyNegate "},
    {"rab", " CopySign "},
    {"ri", " FromInt32 "},
    {"rtx", " FromString "},
    {"ao", " ToString ToEngString "},
    {NULL, NULL},
};

static const char *find(const struct signature *signature, const char *operation) {
    while (signature->operations && !strstr(signature->operations, text_of(" %s ", operation))) signature++;
    return signature->arguments;
}

const char *arguments_of(const struct row *row) {
    const char *own = find(is(row->family, "decNumber") ? OF_DECNUMBER : OF_FORMATS, row->operation);
    return own ? own : find(OF_ALL, row->operation);
}

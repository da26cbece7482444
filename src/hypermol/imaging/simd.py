"""Short float32 vectors for Numba, which does not vectorise gathers and scatters by itself.

They are LLVM vectors: one AVX-512 register, two AVX2 or four NEON ones at 16 lanes. A vector's
width is part of its type. `like` arguments only lend theirs, and `zeros` takes it from a tuple's
length, so one kernel compiles for several widths. Loads and stores address a C-contiguous array by
flat index, unchecked.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import config, types
from numba.core import cgutils
from numba.core.codegen import get_host_cpu_features
from numba.extending import intrinsic, models, overload, register_model

FLOAT, INT = ir.FloatType(), ir.IntType(32)
# Whether the registers hold 32 vectors of 16 lanes. With AVX2 or NEON they hold 8.
AVX512 = "+avx512f" in (
    get_host_cpu_features() if config.CPU_FEATURES is None else config.CPU_FEATURES
)


class Vector(types.Type):
    """The Numba type of `width` floats."""

    def __init__(self, width: int) -> None:
        self.width = width
        super().__init__(name=f"float32x{width}")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Vector) -> None:
        super().__init__(manager, kind, ir.VectorType(FLOAT, kind.width))


def _pick(builder: Any, value: Any, lanes: Any) -> Any:
    lanes = list(lanes)
    return builder.shuffle_vector(value, value, ir.Constant(ir.VectorType(INT, len(lanes)), lanes))


def _repeat(builder: Any, scalars: list[Any], width: int) -> Any:
    short = ir.Constant(ir.VectorType(scalars[0].type, len(scalars)), None)
    for lane, scalar in enumerate(scalars):
        short = builder.insert_element(short, scalar, INT(lane))
    return _pick(builder, short, (lane % len(scalars) for lane in range(width)))


def _widen(context: Any, builder: Any, signature: Any, args: Any, width: int) -> list[Any]:
    """The arguments as vectors, scalars repeated."""
    return [
        value
        if isinstance(kind, Vector)
        else _repeat(builder, [context.cast(builder, value, kind, types.float32)], width)
        for kind, value in zip(signature.args, args, strict=True)
    ]


def _address(context: Any, builder: Any, signature: Any, args: Any, pointee: Any) -> Any:
    """Pointer to element args[1] of array args[0]."""
    data = context.make_array(signature.args[0])(context, builder, args[0]).data
    index = context.cast(builder, args[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(data, [index]), pointee.as_pointer())


def _llvm(name: str) -> Callable[..., Any]:
    def call(builder: Any, *args: Any) -> Any:
        kind = args[0].type
        function = cgutils.get_or_insert_function(
            builder.module,
            ir.FunctionType(kind, [kind] * len(args)),
            f"llvm.{name}.v{kind.count}f32",
        )
        return builder.call(function, args)

    return call


def _lanewise(emit: Callable[..., Any], *kinds: Any) -> Any:
    result = next(kind for kind in kinds if isinstance(kind, Vector))

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return emit(builder, *_widen(context, builder, signature, args, result.width))

    return result(*kinds), generate


def _binary(emit: Callable[..., Any]) -> Any:
    return intrinsic(lambda _, a, b: _lanewise(emit, a, b))


def _define(symbol: Any, instruction: str) -> None:
    operation = _binary(
        lambda builder, a, b: getattr(builder, instruction)(a, b, flags=["contract"])
    )

    def choose(a: Any, b: Any) -> Any:
        return (lambda a, b: operation(a, b)) if Vector in (type(a), type(b)) else None

    overload(symbol, strict=False)(choose)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
floor: Any = intrinsic(lambda _, a: _lanewise(_llvm("floor"), a))
copysign: Any = _binary(_llvm("copysign"))
minimum: Any = _binary(_llvm("minnum"))  # a NaN gives way to the other argument
maximum: Any = _binary(_llvm("maxnum"))


@intrinsic
def zeros(_: Any, lanes: Any) -> Any:
    """A zero vector as wide as the tuple is long."""
    kind = ir.VectorType(FLOAT, len(lanes))
    return Vector(len(lanes))(lanes), lambda *_: ir.Constant(kind, None)


@intrinsic
def load(_: Any, array: Any, index: Any, like: Any) -> Any:
    """The vector that starts at the index."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature, args, args[2].type), align=4)

    return like(array, index, like), generate


@intrinsic
def load_repeated(_: Any, array: Any, index: Any, like: Any) -> Any:
    """One element in every lane."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        value = builder.load(_address(context, builder, signature, args, FLOAT))
        return _repeat(builder, [value], like.width)

    return like(array, index, like), generate


@intrinsic
def load_pair(_: Any, array: Any, index: Any, like: Any) -> Any:
    """Two neighbouring elements, a complex number, repeated across the lanes."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        both = builder.load(_address(context, builder, signature, args, ir.DoubleType()), align=4)
        return builder.bitcast(_repeat(builder, [both], like.width // 2), args[2].type)

    return like(array, index, like), generate


@intrinsic
def store(_: Any, array: Any, index: Any, value: Any) -> Any:
    """Write a vector from the index on."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, signature, args, args[2].type), align=4)

    return types.void(array, index, value), generate


@intrinsic
def prefetch(_: Any, array: Any, index: Any) -> Any:
    """Start fetching an element's cache line."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        address = _address(context, builder, signature, args, ir.IntType(8))
        kind = ir.FunctionType(ir.VoidType(), [address.type, INT, INT, INT])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        builder.call(function, [address, INT(0), INT(3), INT(1)])

    return types.void(array, index), generate


@intrinsic
def store_nodes(_: Any, array: Any, index: Any, row: Any, column: Any, stride: Any) -> Any:
    """Write row * stride + column as int32: too large, in a big table, for a float to hold."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        kind = ir.VectorType(INT, row.width)
        step = _repeat(builder, [context.cast(builder, args[4], stride, types.int32)], row.width)
        nodes = builder.add(
            builder.mul(builder.fptosi(args[2], kind), step), builder.fptosi(args[3], kind)
        )
        builder.store(nodes, _address(context, builder, signature, args, kind), align=4)

    return types.void(array, index, row, column, stride), generate


@intrinsic
def store_pairs(_: Any, array: Any, index: Any, real: Any, imag: Any) -> Any:
    """Write two vectors interleaved, as complex numbers."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        order = [lane // 2 + lane % 2 * real.width for lane in range(2 * real.width)]
        mask = ir.Constant(ir.VectorType(INT, len(order)), order)
        both = builder.shuffle_vector(args[2], args[3], mask)
        builder.store(both, _address(context, builder, signature, args, both.type), align=4)

    return types.void(array, index, real, imag), generate


@intrinsic
def load_pairs(_: Any, array: Any, index: Any, like: Any) -> Any:
    """The real and imaginary parts of interleaved complex numbers."""
    result = types.UniTuple(like, 2)

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        wide = ir.VectorType(FLOAT, 2 * like.width)
        both = builder.load(_address(context, builder, signature, args, wide), align=4)
        parts = [_pick(builder, both, range(first, wide.count, 2)) for first in (0, 1)]
        return context.make_tuple(builder, result, parts)

    return result(array, index, like), generate


@intrinsic
def join(_: Any, low: Any, high: Any) -> Any:
    """Two vectors of one width, end to end."""

    def generate(_: Any, builder: Any, __: Any, args: Any) -> Any:
        order = list(range(2 * low.width))
        return builder.shuffle_vector(*args, ir.Constant(ir.VectorType(INT, len(order)), order))

    return Vector(2 * low.width)(low, high), generate


@intrinsic
def halves(_: Any, value: Any) -> Any:
    """The inverse of `join`."""
    width = value.width // 2
    result = types.UniTuple(Vector(width), 2)

    def generate(context: Any, builder: Any, _: Any, args: Any) -> Any:
        parts = [_pick(builder, args[0], range(first, first + width)) for first in (0, width)]
        return context.make_tuple(builder, result, parts)

    return result(value), generate


def _halve(builder: Any, value: Any, until: int) -> Any:
    while (width := value.type.count) > until:
        low, high = range(width // 2), range(width // 2, width)
        value = builder.fadd(_pick(builder, value, low), _pick(builder, value, high))
    return value


@intrinsic
def fold(_: Any, value: Any) -> Any:
    """The sum of a vector's complex numbers, as a vector of width 2."""
    return Vector(2)(value), lambda _, builder, __, args: _halve(builder, args[0], 2)


@intrinsic
def total(_: Any, value: Any) -> Any:
    """The sum of all lanes."""

    def generate(_: Any, builder: Any, __: Any, args: Any) -> Any:
        return builder.extract_element(_halve(builder, args[0], 1), INT(0))

    return types.float32(value), generate


def _larger(builder: Any, value: Any, other: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", value, other), value, other)


def _smaller(builder: Any, value: Any, other: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", value, other), value, other)


def _clamp(builder: Any, value: Any, low: Any, high: Any) -> Any:
    return _smaller(builder, _larger(builder, value, low), high)


def _if_equal(builder: Any, a: Any, b: Any, value: Any) -> Any:
    return builder.select(builder.fcmp_ordered("==", a, b), value, ir.Constant(value.type, None))


# One instruction each, unlike `maximum` and `minimum`. Only a NaN in first place gives way.
larger: Any = _binary(_larger)
smaller: Any = _binary(_smaller)
# A NaN becomes the lower limit.
clamp: Any = intrinsic(lambda _, value, low, high: _lanewise(_clamp, value, low, high))
# The value where a equals b, and zero elsewhere.
if_equal: Any = intrinsic(lambda _, a, b, value: _lanewise(_if_equal, a, b, value))


def _merge(builder: Any, a: Any, b: Any, lanes: Any) -> Any:
    lanes = list(lanes)
    return builder.shuffle_vector(a, b, ir.Constant(ir.VectorType(INT, len(lanes)), lanes))


def _transpose(builder: Any, rows: Any) -> list[Any]:
    """Four vectors, with each 4 x 4 block transposed: cheap on every processor."""
    width = rows[0].type.count

    def mix(a: Any, b: Any, *pattern: int) -> Any:
        lanes = (at + p % 4 + p // 4 * width for at in range(0, width, 4) for p in pattern)
        return _merge(builder, a, b, lanes)

    low = mix(*rows[:2], 0, 4, 1, 5), mix(*rows[2:], 0, 4, 1, 5)
    high = mix(*rows[:2], 2, 6, 3, 7), mix(*rows[2:], 2, 6, 3, 7)
    return [
        mix(*pair, *pattern) for pair in (low, high) for pattern in ((0, 1, 4, 5), (2, 3, 6, 7))
    ]


def _quad(context: Any, builder: Any, signature: Any, args: Any, lane: int) -> Any:
    """Pointer to four floats of array args[0], at the place that args[1][args[2] + lane] gives."""
    places = _address(context, builder, types.void(*signature.args[1:3]), args[1:3], INT)
    place = builder.load(builder.gep(places, [INT(lane)]))
    kinds = types.void(signature.args[0], types.uint32)
    return _address(context, builder, kinds, (args[0], place), ir.VectorType(FLOAT, 4))


@intrinsic
def add_quads(_: Any, array: Any, places: Any, index: Any, values: Any) -> Any:
    """Add lane l of four vectors to the four elements from places[index + l] (int32) on."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        for row, quads in enumerate(_transpose(builder, cgutils.unpack_tuple(builder, args[3]))):
            for at in range(0, quads.type.count, 4):
                address = _quad(context, builder, signature, args, at + row)
                quad = _pick(builder, quads, range(at, at + 4))
                builder.store(builder.fadd(builder.load(address, align=4), quad), address, align=4)

    return types.void(array, places, index, values), generate


@intrinsic
def load_quads(_: Any, array: Any, places: Any, index: Any, like: Any) -> Any:
    """Four vectors, whose lanes l are the four elements from places[index + l] (int32) on."""
    result = types.UniTuple(like, 4)

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        def row(lanes: range) -> Any:
            if len(lanes) == 1:
                return builder.load(_quad(context, builder, signature, args, lanes[0]), align=4)
            half = len(lanes) // 2
            return _merge(builder, row(lanes[:half]), row(lanes[half:]), range(8 * half))

        rows = [row(range(first, like.width, 4)) for first in range(4)]
        return context.make_tuple(builder, result, _transpose(builder, rows))

    return result(array, places, index, like), generate

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Packfront;

/// <summary>Vector loops over one number for each item.</summary>
/// <remarks>The base library's tensor primitives would be a dependency of the core, and are not precompiled with it.</remarks>
internal static class Dense
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(ReadOnlySpan<double> values, double factor, Span<double> sums)
    {
        unchecked
        {
            ref var source = ref MemoryMarshal.GetReference(values);
            ref var target = ref MemoryMarshal.GetReference(sums[..values.Length]);
            var (at, length, lanes, wide) = ((nuint)0, (nuint)values.Length, (nuint)Vector256<double>.Count, Vector256.Create(factor));
            for (; at + (2 * lanes) <= length; at += 2 * lanes)
            {
                AddLanes(ref source, wide, ref target, at);
                AddLanes(ref source, wide, ref target, at + lanes);
            }
            if (at + lanes <= length)
            {
                AddLanes(ref source, wide, ref target, at);
            }
            for (var rest = values.Length & -Vector256<double>.Count; rest < values.Length; rest++)
            {
                sums[rest] += values[rest] * factor;
            }
        }
    }

    /// <summary>The first place of the least value; −1 if all are infinite. The values must fill whole vectors.</summary>
    public static int IndexOfLeast(ReadOnlySpan<double> values)
    {
        var least = Vector256.Create(double.PositiveInfinity);
        foreach (var wide in MemoryMarshal.Cast<double, Vector256<double>>(values))
        {
            least = Vector256.MinNative(least, wide);
        }

        var smallest = double.MinNative(double.MinNative(least[0], least[1]), double.MinNative(least[2], least[3]));
        var bits = MemoryMarshal.Cast<double, long>(values);
        return smallest < double.PositiveInfinity ? bits.IndexOf(BitConverter.DoubleToInt64Bits(smallest)) : -1;
    }

    /// <summary>The sum of the values whose keys exceed a limit. Every such sum must fit.</summary>
    public static long SumAbove(ReadOnlySpan<long> values, ReadOnlySpan<double> keys, double limit)
    {
        var wide = MemoryMarshal.Cast<long, Vector256<long>>(values);
        var wideKeys = MemoryMarshal.Cast<double, Vector256<double>>(keys)[..wide.Length];
        var sums = Vector256<long>.Zero;
        for (var at = 0; at < wide.Length; at++)
        {
            sums += wide[at] & Vector256.GreaterThan(wideKeys[at], Vector256.Create(limit)).AsInt64();
        }

        var sum = Vector256.Sum(sums);
        for (var at = wide.Length * Vector256<long>.Count; at < values.Length; at++)
        {
            sum += keys[at] > limit ? values[at] : 0;
        }
        return sum;
    }

    /// <summary>The sum of the values whose keys exceed a limit.</summary>
    public static double SumAbove(ReadOnlySpan<double> values, ReadOnlySpan<double> keys, double limit)
    {
        var wide = MemoryMarshal.Cast<double, Vector256<double>>(values);
        var wideKeys = MemoryMarshal.Cast<double, Vector256<double>>(keys)[..wide.Length];
        var sums = Vector256<double>.Zero;
        for (var at = 0; at < wide.Length; at++)
        {
            sums += wide[at] & Vector256.GreaterThan(wideKeys[at], Vector256.Create(limit));
        }

        var sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (var at = wide.Length * Vector256<double>.Count; at < values.Length; at++)
        {
            sum += keys[at] > limit ? values[at] : 0;
        }
        return sum;
    }

    /// <summary>A bit for each value that exceeds a limit, and one for each that is no further from zero than the limit.</summary>
    public static (ulong[] Above, ulong[] Within) Classify(ReadOnlySpan<double> values, double limit)
    {
        var (above, within) = (new ulong[Bits.WordsFor(values.Length)], new ulong[Bits.WordsFor(values.Length)]);
        var item = 0;
        foreach (var wide in MemoryMarshal.Cast<double, Vector256<double>>(values))
        {
            above[item >> 6] |= (ulong)Vector256.GreaterThan(wide, Vector256.Create(limit)).ExtractMostSignificantBits() << item;
            var isWithin = Vector256.LessThanOrEqual(Vector256.Abs(wide), Vector256.Create(limit));
            within[item >> 6] |= (ulong)isWithin.ExtractMostSignificantBits() << item;
            item += Vector256<double>.Count;
        }
        for (; item < values.Length; item++)
        {
            above[item >> 6] |= (values[item] > limit ? 1UL : 0) << item;
            within[item >> 6] |= (Math.Abs(values[item]) <= limit ? 1UL : 0) << item;
        }
        return (above, within);
    }

    /// <summary>How many of the values are no further from zero than a limit.</summary>
    public static int CountWithin(ReadOnlySpan<double> values, double limit)
    {
        var counts = Vector256<long>.Zero;
        foreach (var wide in MemoryMarshal.Cast<double, Vector256<double>>(values))
        {
            counts -= Vector256.LessThanOrEqual(Vector256.Abs(wide), Vector256.Create(limit)).AsInt64();
        }

        var count = (int)Vector256.Sum(counts);
        foreach (var value in values[^(values.Length % Vector256<double>.Count)..])
        {
            count += Math.Abs(value) <= limit ? 1 : 0;
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddLanes(ref double source, Vector256<double> factor, ref double target, nuint at) =>
        (Vector256.LoadUnsafe(ref target, at) + (Vector256.LoadUnsafe(ref source, at) * factor)).StoreUnsafe(ref target, at);
}

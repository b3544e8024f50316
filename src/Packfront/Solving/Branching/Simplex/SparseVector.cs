using System.Numerics;
using System.Runtime.CompilerServices;

namespace Packfront.Solving.Branching.Simplex;

/// <summary>A long vector with a bit for each place that may not be zero, so that those can be visited in order.</summary>
/// <remarks>In a large program, a row or column of the tableau seldom has more than a few hundred such places.</remarks>
internal sealed class SparseVector
{
    public const int End = -1;

    private double[] values = [];
    private ulong[] marks = [];
    private int words;

    public ReadOnlySpan<double> Values => values;

    public double this[int index] => values[index];

    public void Clear(int length)
    {
        foreach (var index in this)
        {
            values[index] = 0;
        }
        Array.Clear(marks, 0, words);
        words = Bits.WordsFor(length);
        if (marks.Length < words)
        {
            (values, marks) = (new double[64 * words], new ulong[words]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        values[index] += value;
        marks[index >> 6] |= 1UL << index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, double value)
    {
        values[index] = value;
        marks[index >> 6] = value == 0 ? marks[index >> 6] & ~(1UL << index) : marks[index >> 6] | (1UL << index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMultiple(ReadOnlySpan<Term> terms, double factor)
    {
        var (sums, bits) = (values, marks);
        foreach (var (index, value) in terms)
        {
            sums[index] += factor * value;
            bits[index >> 6] |= 1UL << index;
        }
    }

    public double Dot(ReadOnlySpan<Term> terms)
    {
        var sum = 0.0;
        foreach (ref readonly var term in terms)
        {
            sum += term.Value * values[term.Index];
        }
        return sum;
    }

    /// <summary>The first marked place from this one on, or <see cref="End"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextFrom(int index)
    {
        for (var (word, mask) = (index >> 6, ulong.MaxValue << index); word < words; word++, mask = ulong.MaxValue)
        {
            if ((marks[word] & mask) != 0)
            {
                return (word << 6) | BitOperations.TrailingZeroCount(marks[word] & mask);
            }
        }
        return End;
    }

    /// <summary>The last marked place up to this one, or <see cref="End"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PreviousFrom(int index)
    {
        for (var (word, mask) = (index >> 6, ulong.MaxValue >> ~index); word >= 0; word--, mask = ulong.MaxValue)
        {
            if ((marks[word] & mask) != 0)
            {
                return (word << 6) | BitOperations.Log2(marks[word] & mask);
            }
        }
        return End;
    }

    public Enumerator GetEnumerator() => new(marks.AsSpan(0, words));

    internal ref struct Enumerator(ReadOnlySpan<ulong> marks)
    {
        private readonly ReadOnlySpan<ulong> marks = marks;
        private int word = -1;
        private ulong left;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (left == 0)
            {
                if (++word == marks.Length)
                {
                    return false;
                }
                left = marks[word];
            }
            Current = (word << 6) | BitOperations.TrailingZeroCount(left);
            left &= unchecked(left - 1);
            return true;
        }
    }
}

using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>SPEA2's fitness and environmental selection.</summary>
/// <remarks>
/// The fitness is the raw fitness plus 1/(σ + 2), for σ the distance to the k-th nearest. The second term is below 1, so the raw fitness
/// is kept as <see cref="Candidate.Rank"/> and σ as <see cref="Candidate.Spacing"/>, which orders members alike.
/// </remarks>
internal sealed class StrengthSelection(int goals, int capacity)
{
    private const int Width = 4;

    private readonly double[][] columns = [.. Enumerable.Range(0, goals).Select(_ => new double[capacity + Width])];
    private readonly AlignedBuffer nearness = new(capacity);
    private readonly AlignedBuffer dominated = new(capacity);
    private readonly AlignedBuffer fitness = new(capacity);
    private readonly int[] ranks = new int[capacity];
    private readonly OrderStatistic statistic = new(capacity);
    private readonly Truncation truncation = new(goals, capacity);

    /// <summary>Puts the next archive first, and returns its size. Only members with a chance of being in it get their density.</summary>
    public int Keep(Span<Candidate> members, int size)
    {
        // In this order only an earlier member can dominate a later one.
        members.Sort(Ranking.BestFirst);
        for (var k = 0; k < goals; k++)
        {
            for (var index = 0; index < members.Length; index++)
            {
                columns[k][index] = members[index].Point[k];
            }
        }
        AssignRawFitness(members);
        ranks.AsSpan(0, members.Length).Sort(members);
        var kept = Math.Min(size, members.Length);
        var (from, to) = Ranking.FrontAt(members, kept - 1);
        if (to > kept && members[from].Rank == 0)
        {
            truncation.Apply(members[..to], kept);
            to = kept;
        }
        for (var index = 0; index < to; index++)
        {
            var isCopy = index > 0 && members[index].Point.SequenceEqual(members[index - 1].Point);
            members[index].Spacing = isCopy ? members[index - 1].Spacing : Sigma(members[index].Point, members.Length);
        }
        members[from..to].Sort(static (a, b) => b.Spacing.CompareTo(a.Spacing));
        return kept;
    }

    /// <summary>The distance from a member's point to the k-th nearest other, for k the root of their number.</summary>
    private double Sigma(ReadOnlySpan<double> point, int count)
    {
        var row = nearness.For(count);
        row.Clear();
        var blocks = Blocks(row);
        for (var k = 0; k < goals; k++)
        {
            var own = Vector256.Create(point[k]);
            var column = Blocks(columns[k])[..blocks.Length];
            for (var block = 0; block < blocks.Length; block++)
            {
                var difference = column[block] - own;
                blocks[block] -= difference * difference;
            }
        }
        row[count..].Fill(double.NegativeInfinity);

        // The nearest of all is the member itself.
        return Math.Sqrt(Math.Abs(statistic.Largest(row, (int)Math.Sqrt(count) + 1)));
    }

    /// <summary>A member's strength is how many it dominates; its raw fitness is the summed strength of those that dominate it.</summary>
    private void AssignRawFitness(ReadOnlySpan<Candidate> members)
    {
        Span<double> sums = fitness.For(members.Length), marks = dominated.For(members.Length);
        sums.Clear();
        for (int index = 0, later = 1; index < members.Length; index = later++)
        {
            while (later < members.Length && members[later].Covers(members[index]))
            {
                later++;
            }

            var from = later / Width * Width;
            marks[from..later].Clear();
            marks[later..members.Length].Fill(1);
            marks[members.Length..].Clear();
            var blocks = Blocks(marks[from..]);
            for (var k = 1; k < goals; k++)
            {
                var own = Vector256.Create(columns[k][index]);
                var column = Blocks(columns[k].AsSpan(from))[..blocks.Length];
                for (var block = 0; block < blocks.Length; block++)
                {
                    blocks[block] &= Vector256.LessThanOrEqual(column[block], own);
                }
            }
            AddStrength(blocks, copies: later - index, Blocks(sums[from..]));
        }
        for (var index = 0; index < members.Length; index++)
        {
            ranks[index] = members[index].Rank = (int)Math.Min(sums[index], int.MaxValue);
        }
    }

    private static void AddStrength(ReadOnlySpan<Vector256<double>> marks, int copies, Span<Vector256<double>> sums)
    {
        var counts = Vector256<double>.Zero;
        foreach (var mark in marks)
        {
            counts += mark;
        }
        var strength = Vector256.Create(copies * Vector256.Sum(counts));
        for (var block = 0; block < marks.Length; block++)
        {
            sums[block] += marks[block] * strength;
        }
    }

    private static Span<Vector256<double>> Blocks(Span<double> values) => MemoryMarshal.Cast<double, Vector256<double>>(values);
}

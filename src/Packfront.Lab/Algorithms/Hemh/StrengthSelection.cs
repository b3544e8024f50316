using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>SPEA2's fitness and environmental selection.</summary>
/// <remarks>
/// The fitness is the raw fitness plus 1/(σ + 2), for σ the distance to the k-th nearest. The second term is below 1, so the raw fitness
/// is kept as <see cref="Candidate.Rank"/> and σ as <see cref="Candidate.Spacing"/>, which orders members alike.
/// </remarks>
internal sealed class StrengthSelection(int goals, int capacity)
{
    private readonly DistanceTable distances = new(goals, capacity);
    private readonly int[] dominated = new int[capacity];
    private readonly double[] nearest = new double[capacity];
    private readonly Truncation truncation = new(goals, capacity);

    /// <summary>Puts the next archive first, and returns its size.</summary>
    public int Keep(Span<Candidate> members, int size)
    {
        AssignRawFitness(members);
        distances.Fill(members);
        var (neighbour, undominated) = ((int)Math.Sqrt(members.Length), 0);
        for (var index = 0; index < members.Length; index++)
        {
            members[index].Spacing = FurthestOfNearest(distances[index], index, nearest.AsSpan(0, neighbour));
            undominated += members[index].Rank == 0 ? 1 : 0;
        }

        members.Sort(static (a, b) => a.Rank != b.Rank ? a.Rank.CompareTo(b.Rank) : b.Spacing.CompareTo(a.Spacing));
        if (undominated > size)
        {
            truncation.Apply(members[..undominated], size);
        }
        return Math.Min(size, members.Length);
    }

    /// <summary>Fills <paramref name="least"/> with a row's least distances, and returns the last.</summary>
    private static double FurthestOfNearest(ReadOnlySpan<double> row, int member, Span<double> least)
    {
        // Members are in order of their first goal, so the nearest come early when looking outwards, and few others are inserted.
        least.Fill(double.PositiveInfinity);
        for (var step = 1; step <= member || member + step < row.Length; step++)
        {
            if (step <= member && row[member - step] < least[^1])
            {
                Insert(least, row[member - step]);
            }
            if (member + step < row.Length && row[member + step] < least[^1])
            {
                Insert(least, row[member + step]);
            }
        }
        return least[^1];
    }

    private static void Insert(Span<double> sorted, double value)
    {
        var place = sorted.Length - 1;
        for (; place > 0 && sorted[place - 1] > value; place--)
        {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = value;
    }

    /// <summary>A member's strength is how many it dominates; its raw fitness is the summed strength of those that dominate it.</summary>
    private void AssignRawFitness(Span<Candidate> members)
    {
        // In this order only an earlier member can dominate a later one.
        members.Sort(Ranking.BestFirst);
        foreach (var member in members)
        {
            member.Rank = 0;
        }
        for (var index = 0; index < members.Length; index++)
        {
            var (member, count) = (members[index], 0);
            var later = index + 1;
            while (later < members.Length && members[later].Covers(member))
            {
                later++;
            }
            for (; later < members.Length; later++)
            {
                dominated[count] = later;
                count += member.Covers(members[later]) ? 1 : 0;
            }
            foreach (var other in dominated.AsSpan(0, count))
            {
                members[other].Rank += count;
            }
        }
    }
}

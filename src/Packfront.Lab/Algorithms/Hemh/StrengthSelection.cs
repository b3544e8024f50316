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
    private readonly double[] scratch = new double[capacity];
    private readonly bool[] isRemoved = new bool[capacity];

    /// <summary>Puts the next archive first, and returns its size.</summary>
    public int Keep(Span<Candidate> members, int size)
    {
        AssignRawFitness(members);
        distances.Fill(members);
        var (neighbour, undominated) = ((int)Math.Sqrt(members.Length), 0);
        for (var index = 0; index < members.Length; index++)
        {
            members[index].Spacing = KthLeast(distances[index], neighbour, scratch);
            undominated += members[index].Rank == 0 ? 1 : 0;
        }

        members.Sort(static (a, b) => a.Rank != b.Rank ? a.Rank.CompareTo(b.Rank) : b.Spacing.CompareTo(a.Spacing));
        if (undominated > size)
        {
            Truncate(members[..undominated], size);
        }
        return Math.Min(size, members.Length);
    }

    /// <summary>The k-th least value, from 1, by quickselect on a copy.</summary>
    private static double KthLeast(ReadOnlySpan<double> values, int k, Span<double> copy)
    {
        for (var rest = values; ;)
        {
            var (pivot, below, equal) = (rest[rest.Length / 2], 0, 0);
            foreach (var value in rest)
            {
                (below, equal) = unchecked((below + (value < pivot ? 1 : 0), equal + (value == pivot ? 1 : 0)));
            }
            if (k > below && k <= below + equal)
            {
                return pivot;
            }

            var (sign, count) = (k <= below ? 1 : -1, 0);
            foreach (var value in rest)
            {
                copy[count] = value;
                count = unchecked(count + (sign * value < sign * pivot ? 1 : 0));
            }
            k -= sign > 0 ? 0 : below + equal;
            rest = copy[..count];
        }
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

    /// <summary>Removes, one by one, the member nearest to another; ties go by the second nearest, and so on.</summary>
    private void Truncate(Span<Candidate> front, int size)
    {
        distances.Fill(front);
        Array.Clear(isRemoved);
        for (var left = front.Length; left > size; left--)
        {
            var victim = distances.MostCrowded();
            for (var other = victim + 1; other < front.Length; other++)
            {
                var isTied = distances.Nearest[other] == distances.Nearest[victim] && distances[victim][other] > 0;
                victim = isTied && IsMoreCrowded(other, victim, left - 1) ? other : victim;
            }
            distances.Remove(victim);
            isRemoved[victim] = true;
        }

        for (int index = 0, kept = 0; index < front.Length; index++)
        {
            if (!isRemoved[index])
            {
                (front[kept], front[index]) = (front[index], front[kept]);
                kept++;
            }
        }
    }

    private bool IsMoreCrowded(int member, int other, int neighbours)
    {
        for (var k = 2; k <= neighbours; k++)
        {
            var (own, theirs) = (KthLeast(distances[member], k, scratch), KthLeast(distances[other], k, scratch));
            if (own != theirs)
            {
                return own < theirs;
            }
        }
        return false;
    }
}

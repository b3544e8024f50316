using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>SPEA2's truncation: removes, one by one, the member nearest to another; ties go by the second nearest, and so on.</summary>
/// <remarks>A converged population is mostly copies, which all tie. So each point is held once, with its number of copies.</remarks>
internal sealed class Truncation(int goals, int capacity)
{
    private readonly DistanceTable distances = new(goals, capacity);
    private readonly Candidate[] points = new Candidate[capacity];
    private readonly int[] starts = new int[capacity];
    private readonly int[] copies = new int[capacity];

    /// <summary>Puts the members that stay first.</summary>
    public void Apply(Span<Candidate> front, int size)
    {
        front.Sort(Ranking.BestFirst);
        var count = 0;
        for (var index = 0; index < front.Length; index++)
        {
            if (count == 0 || !front[index].Covers(points[count - 1]))
            {
                (points[count], starts[count], copies[count]) = (front[index], index, 0);
                count++;
            }
            copies[count - 1]++;
        }

        distances.Fill(points.AsSpan(0, count));
        for (var left = front.Length; left > size; left--)
        {
            var victim = 0;
            for (var other = 1; other < count; other++)
            {
                victim = IsMoreCrowded(other, victim) ? other : victim;
            }
            if (--copies[victim] == 0)
            {
                distances.Remove(victim);
            }
        }

        for (int point = 0, kept = 0; point < count; point++)
        {
            for (var index = starts[point]; index < starts[point] + copies[point]; index++, kept++)
            {
                (front[kept], front[index]) = (front[index], front[kept]);
            }
        }
    }

    private bool IsMoreCrowded(int point, int other)
    {
        if (copies[point] != copies[other] || distances.Nearest[point] != distances.Nearest[other])
        {
            return copies[point] != copies[other] ? copies[point] > copies[other] : distances.Nearest[point] < distances.Nearest[other];
        }
        for (var radius = distances.Nearest[point]; double.IsFinite(radius);)
        {
            var (own, theirs) = (RingAt(point, radius), RingAt(other, radius));
            if (own != theirs)
            {
                return own.Members != theirs.Members ? own.Members > theirs.Members : own.NextRadius < theirs.NextRadius;
            }
            radius = own.NextRadius;
        }
        return false;
    }

    /// <summary>How many members are exactly this far from a point, and how far the next ones are.</summary>
    private (int Members, double NextRadius) RingAt(int point, double radius)
    {
        var (members, next) = (0, double.PositiveInfinity);
        var row = distances[point];
        for (var other = 0; other < row.Length; other++)
        {
            if (row[other] < next && row[other] >= radius)
            {
                (members, next) = row[other] == radius ? (members + copies[other], next) : (members, row[other]);
            }
        }
        return (members, next);
    }
}

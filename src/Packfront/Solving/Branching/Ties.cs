namespace Packfront.Solving.Branching;

/// <summary>The 0/1 columns that equations make equal or opposite within a node. Each such class has one column as its leader.</summary>
/// <remarks>
/// A relaxation needs only the leaders. Once a bound leaves no slack in the precedences or conflicts that it prices, most columns follow
/// another, and a tableau of a thousand columns falls to a few dozen.
/// </remarks>
internal sealed class Ties
{
    /// <summary>For each column, the one that it follows, complemented if they are opposite. A leader follows itself.</summary>
    private int[] links = [];
    private int columns;
    private int followers;

    public void Reset(int count) => (columns, followers) = (count, 0);

    public void CopyFrom(Ties other)
    {
        (columns, followers) = (other.columns, other.followers);
        if (followers > 0)
        {
            MakeRoom();
            other.links.AsSpan(0, columns).CopyTo(links);
        }
    }

    public bool IsLeader(int column) => followers == 0 || links[column] == column;

    public (int Leader, bool IsOpposite) LeaderOf(int column)
    {
        if (IsLeader(column))
        {
            return (column, false);
        }

        var (leader, isOpposite) = (column, false);
        for (; links[leader] != leader; leader = links[leader] < 0 ? ~links[leader] : links[leader])
        {
            isOpposite ^= links[leader] < 0;
        }
        links[column] = isOpposite ? ~leader : leader;
        return (leader, isOpposite);
    }

    /// <summary>The two classes that a row ties together, if it is an equation with just two free columns, both 0/1.</summary>
    public Pair? PairIn(Domain domain, int row)
    {
        var activity = domain.Activities[row];
        var (least, most) = activity.Range;
        var term = least - activity.Least;
        if (least != most || term == 0 || activity.Most - most != term || term > domain.Program.WidestTerms[row])
        {
            return null;
        }

        // Two terms of that size make up the row's whole range, so no third column is free.
        var (entries, first) = (domain.Program.Rows[row], -1);
        for (var at = 0; at < entries.Columns.Length; at++)
        {
            var column = entries.Columns[at];
            if (domain.Bounds[column].Width == 0 || domain.Program.Upper[column] != 1 || Math.Abs(entries.Values[at]) != term)
            {
                continue;
            }
            if (first >= 0)
            {
                var (one, other) = (LeaderOf(entries.Columns[first]), LeaderOf(column));
                var isOpposite = (entries.Values[first] == entries.Values[at]) ^ one.IsOpposite ^ other.IsOpposite;
                return one.Leader == other.Leader ? null : new Pair(one.Leader, other.Leader, isOpposite);
            }
            first = at;
        }
        return null;
    }

    /// <summary>Makes every tie that the rows show.</summary>
    public void AddAll(Domain domain)
    {
        for (var row = domain.Program.Goals; row < domain.Program.Rows.Length; row++)
        {
            if (PairIn(domain, row) is { } pair)
            {
                Add(pair);
            }
        }
    }

    public void Add(Pair pair)
    {
        if (followers++ == 0)
        {
            MakeRoom();
            for (var column = 0; column < columns; column++)
            {
                links[column] = column;
            }
        }
        links[pair.Follower] = pair.IsOpposite ? ~pair.Leader : pair.Leader;
    }

    /// <summary>Gives each follower the value that its leader's implies.</summary>
    public void Spread(Span<double> values)
    {
        for (var column = 0; followers > 0 && column < columns; column++)
        {
            if (links[column] != column)
            {
                var (leader, isOpposite) = LeaderOf(column);
                values[column] = isOpposite ? 1 - values[leader] : values[leader];
            }
        }
    }

    private void MakeRoom() => links = links.Length < columns ? new int[columns] : links;

    /// <summary>Two leaders, of which one is to follow the other.</summary>
    internal readonly record struct Pair(int Leader, int Follower, bool IsOpposite)
    {
        public Pair Reversed => new(Follower, Leader, IsOpposite);
    }
}

using System.Runtime.CompilerServices;

namespace Packfront.Solving.Annealing;

/// <summary>Where one lane stands: the columns' values and the rows' exact slacks. It may break rows.</summary>
internal sealed class Position(Landscape landscape)
{
    public long[] Values { get; } = [.. landscape.Lower];

    public long[] Slacks { get; } = [.. landscape.SlacksAtLower];

    /// <summary>The lane's work. Each of its parts adds to this.</summary>
    public long Steps { get; set; }

    public bool MeetsBudgets => !Slacks.AsSpan(0, landscape.Budgets).ContainsAnyInRange(long.MinValue, -1);

    /// <summary>How far a column can go up, or down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long RoomOf(int column, bool isUp) => isUp ? landscape.Upper[column] - Values[column] : Values[column] - landscape.Lower[column];

    /// <summary>The change of a column that mends a broken row, or comes as near as its bounds allow.</summary>
    public long ChangeToMend(int row, Entry entry)
    {
        var room = RoomOf(entry.Index, isUp: entry.Load < 0);
        var size = room <= 1 ? room : Math.Min(room, 1 + ((-Slacks[row] - 1) / Math.Abs(entry.Load)));
        return entry.Load < 0 ? size : -size;
    }

    /// <summary>How many rules a change would mend, less those that it would break.</summary>
    public long RulesMendedBy(int column, long change)
    {
        var (rules, slacks) = (landscape.RulesOf[column], Slacks);
        var mended = 0L;
        foreach (var (row, load) in rules)
        {
            mended += (slacks[row] >>> 63) - ((slacks[row] - (load * change)) >>> 63);
        }
        Steps += 2 + (rules.Length / 2);
        return mended;
    }

    public void Shift(int column, long change)
    {
        Values[column] += change;
        Shift(landscape.BudgetsOf[column], change);
        Shift(landscape.RulesOf[column], change);
    }

    public void MoveTo(ReadOnlySpan<ulong> solution)
    {
        for (var column = 0; column < Values.Length; column++)
        {
            var change = landscape.Program.Digits.ValueOf(solution, column) - Values[column];
            if (change != 0)
            {
                Shift(column, change);
            }
        }
        Steps += 2 * Values.Length;
    }

    private void Shift(Entry[] rows, long change)
    {
        var slacks = Slacks;
        foreach (var (row, load) in rows)
        {
            slacks[row] -= load * change;
        }
        Steps += 1 + (rows.Length / 2);
    }
}

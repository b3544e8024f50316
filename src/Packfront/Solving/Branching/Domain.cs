using Packfront.Programs;

namespace Packfront.Solving.Branching;

/// <summary>The bounds of the columns at one node, and what the rows make follow from them. All in exact integers.</summary>
internal sealed class Domain(Scratch scratch)
{
    /// <summary>Rows that pass small steps back and forth between wide columns could take as long as the columns are wide.</summary>
    private const int MostVisitsPerRow = 8;

    private Interval[] bounds = [];
    private Activity[] activities = [];

    public Subprogram Program { get; private set; } = null!;

    public ReadOnlySpan<Interval> Bounds => bounds;

    public ReadOnlySpan<Activity> Activities => activities;

    public Ties Ties { get; } = new();

    public int FreeColumns { get; private set; }

    /// <summary>How many rows have become equations. Each takes about as much freedom as a fixed column.</summary>
    public int Equated { get; private set; }

    public long Bytes => (16L * bounds.Length) + (40L * activities.Length);

    /// <summary>Gives every column its whole range, and leaves every row to the next <see cref="Propagate"/>.</summary>
    public void Reset(Subprogram program)
    {
        Adopt(program);
        Ties.Reset(program.Columns);
        (FreeColumns, Equated) = (0, 0);
        for (var column = 0; column < program.Columns; column++)
        {
            bounds[column] = new Interval(0, program.Upper[column]);
            FreeColumns += program.Upper[column] > 0 ? 1 : 0;
        }
        for (var row = 0; row < program.Rows.Length; row++)
        {
            activities[row] = ActivityOf(program.Rows[row], row < program.Goals ? program.GoalOffsets[row] : 0);
            scratch.Waiting.Add(row);
        }
        scratch.Steps += 4L * program.Entries;
    }

    /// <summary>Adds rows that every solution within the bounds obeys. Call <see cref="Propagate"/> afterwards.</summary>
    public void AddRows(List<Row> cuts)
    {
        var first = Program.Rows.Length;
        Program = Program.WithCuts(cuts);
        scratch.Steps += 3L * Program.Entries;
        if (activities.Length < Program.Rows.Length)
        {
            Array.Resize(ref activities, 2 * Program.Rows.Length);
        }
        for (var index = first; index < Program.Rows.Length; index++)
        {
            activities[index] = ActivityOf(Program.Rows[index], offset: 0);
            scratch.Waiting.Add(index);
        }
    }

    public void CopyFrom(Domain other)
    {
        Adopt(other.Program);
        other.bounds.AsSpan(0, Program.Columns).CopyTo(bounds);
        other.activities.AsSpan(0, Program.Rows.Length).CopyTo(activities);
        Ties.CopyFrom(other.Ties);
        (FreeColumns, Equated) = (other.FreeColumns, other.Equated);
        scratch.Steps += (Program.Columns + Program.Rows.Length) / 4;
    }

    public bool IsFreeLeader(int column) => bounds[column].Width > 0 && Ties.IsLeader(column);

    public bool IsRedundant(int row) => activities[row].IsRedundant;

    /// <summary>Allows a row only one of its totals. Call <see cref="Propagate"/> afterwards.</summary>
    public void Equate(int row, long total)
    {
        (activities[row].LeastAllowed, activities[row].MostAllowed) = (total, total);
        Equated++;
        scratch.Waiting.Add(row);
    }

    /// <summary>Narrows a free column to a range within its own. Call <see cref="Propagate"/> afterwards.</summary>
    public void Narrow(int column, long lower, long upper)
    {
        var (raised, lowered) = (lower - bounds[column].Lower, upper - bounds[column].Upper);
        bounds[column] = new Interval(lower, upper);
        FreeColumns -= lower == upper ? 1 : 0;

        var (entries, widest) = (Program.EntriesOf(column).Length, Program.WidestTerms);
        foreach (var (row, value) in Program.EntriesOf(column))
        {
            ref var activity = ref activities[row];
            var (rise, fall) = value > 0 ? (value * raised, value * lowered) : (value * lowered, value * raised);
            activity.Least += rise;
            activity.Most += fall;
            activity.AtLower += value * raised;
            if ((rise != 0 && activity.Least + widest[row] > activity.MostAllowed)
                || (fall != 0 && activity.Most - widest[row] < activity.LeastAllowed))
            {
                scratch.Waiting.Add(row);
            }
        }
        scratch.Steps += 2 * entries;
    }

    /// <summary>Narrows the columns as far as single rows demand. False if a row cannot be met.</summary>
    public bool Propagate()
    {
        var isFeasible = true;
        for (var visits = MostVisitsPerRow * Program.Rows.Length; scratch.Waiting.TryTake(out var row); visits--)
        {
            isFeasible = isFeasible && (visits < 0 || PropagateRow(row));
        }
        return isFeasible;
    }

    private bool PropagateRow(int index)
    {
        ref var activity = ref activities[index];
        var (least, most) = activity.Range;
        if (least > most)
        {
            return false;
        }

        // How far the total may rise from its least, and fall from its most.
        var mayRise = most - activity.Least;
        var mayFall = activity.Most - least;
        var room = Math.Min(mayRise, mayFall);
        if (room >= Math.Min(Program.WidestTerms[index], activity.Most - activity.Least))
        {
            return true;
        }

        var (columns, values) = (Program.Rows[index].Columns, Program.Rows[index].Values);
        for (var at = 0; at < columns.Length; at++)
        {
            var (range, size) = (bounds[columns[at]], Math.Abs(values[at]));
            if (size * range.Width <= room)
            {
                continue;
            }

            var (up, down) = values[at] > 0 ? (mayRise, mayFall) : (mayFall, mayRise);
            var (lower, upper) = (Math.Max(range.Lower, range.Upper - (down / size)), Math.Min(range.Upper, range.Lower + (up / size)));
            if (lower > upper)
            {
                return false;
            }
            Narrow(columns[at], lower, upper);
        }
        scratch.Steps += columns.Length;
        return true;
    }

    private Activity ActivityOf(Row row, long offset)
    {
        var activity = new Activity { Least = offset, Most = offset, AtLower = offset, LeastAllowed = row.Least, MostAllowed = row.Most };
        for (var at = 0; at < row.Columns.Length; at++)
        {
            var (value, (lower, upper)) = (row.Values[at], bounds[row.Columns[at]]);
            activity.Least += value * (value > 0 ? lower : upper);
            activity.Most += value * (value > 0 ? upper : lower);
            activity.AtLower += value * lower;
        }
        return activity;
    }

    private void Adopt(Subprogram program)
    {
        Program = program;
        if (bounds.Length < program.Columns)
        {
            bounds = new Interval[program.Columns];
        }
        if (activities.Length < program.Rows.Length)
        {
            activities = new Activity[program.Rows.Length];
        }
    }

    internal readonly record struct Interval(long Lower, long Upper)
    {
        public long Width => Upper - Lower;
    }

    /// <summary>A row's least and greatest totals within the bounds, and its total with every column at its lower bound.</summary>
    internal struct Activity
    {
        public long Least;
        public long Most;
        public long AtLower;

        /// <summary>The row's own sides, unless it has become an equation.</summary>
        public long LeastAllowed;
        public long MostAllowed;

        public readonly bool IsRedundant => Least >= LeastAllowed && Most <= MostAllowed;

        /// <summary>The totals that are both possible and allowed.</summary>
        public readonly Interval Range => new(Math.Max(Least, LeastAllowed), Math.Min(Most, MostAllowed));
    }
}

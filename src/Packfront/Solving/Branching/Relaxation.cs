using Packfront.Programs;

namespace Packfront.Solving.Branching;

/// <summary>A node's linear relaxation: how far beyond a corner, along a fixed direction, fractional plans can go.</summary>
/// <remarks>
/// It maximises <c>t</c> subject to <c>goals ≥ corner + t·direction</c>, so a negative objective says that the corner is out of reach, and
/// another corner only changes bounds. A row enters the tableau once it is violated, and leaves when it is loose.
/// Each column is scaled to run from 0 to 1, and each row so that its widest term is 1.
/// </remarks>
internal sealed class Relaxation
{
    /// <summary>Enough to break ties between costs, and too little to matter to a bound.</summary>
    private const double Perturbation = 1e-10;

    /// <summary>With no more rows than this, keeping a loose one costs less than looking for violations.</summary>
    private const int FewRows = 40;

    private const int Absent = int.MinValue;

    private readonly Domain domain;
    private readonly Scratch scratch;

    /// <summary>Whether every row that can be broken is in the tableau.</summary>
    private bool isComplete;

    public Relaxation(Domain domain, Scratch scratch)
    {
        (this.domain, this.scratch) = (domain, scratch);
        Tableau = new Tableau(scratch);
        Simplex = new TableauSimplex(Tableau, scratch);
    }

    public Tableau Tableau { get; }

    public TableauSimplex Simplex { get; }

    private Subprogram Program => domain.Program;

    /// <summary>What a row is divided by.</summary>
    public double ScaleOf(int row) => Math.Max(1, Program.WidestTerms[row]);

    /// <summary>Starts afresh from the basis that maximises the first goal.</summary>
    public void Reset(double[] direction)
    {
        for (var row = Program.Goals; row < Program.Rows.Length; row++)
        {
            if (domain.Ties.PairIn(domain, row) is { } pair)
            {
                domain.Ties.Add(pair);
            }
        }

        var leaders = 0;
        for (var column = 0; column < Program.Columns; column++)
        {
            leaders += IsFreeLeader(column) ? 1 : 0;
        }
        Tableau.Clear(leaders + 1);
        var next = 0;
        for (var column = 0; column < Program.Columns; column++)
        {
            if (IsFreeLeader(column))
            {
                Tableau.Nonbasic[next] = new Tableau.Variable { Id = column };
                SetBounds(ref Tableau.Nonbasic[next]);
                Tableau.Nonbasic[next].Value = Tableau.Nonbasic[next].Lower;
                Tableau.Directions[next++] = 1;
            }
        }

        // The last column is t, until it changes places with the first goal and its row becomes the objective.
        Tableau.Nonbasic[next] = new Tableau.Variable { Id = ~0 };
        var places = Places();
        var values = Values();
        for (var goal = 0; goal < Program.Goals; goal++)
        {
            AddRow(goal, places, values)[next] = -direction[goal] / ScaleOf(goal);
        }
        Tableau.Costs[next] = 1;
        Tableau.Pivot(0, next);
        Tableau.DropRow(0);
        Tableau.Directions[next] = 1;
        MoveToBestBounds(next);

        isComplete = Program.Rows.Length <= FewRows;
        for (var row = Program.Goals; isComplete && row < Program.Rows.Length; row++)
        {
            AddRow(row, places, Values());
        }
    }

    public void CopyFrom(Relaxation other)
    {
        Tableau.CopyFrom(other.Tableau);
        isComplete = other.isComplete;
    }

    /// <summary>Call it when the program has gained rows.</summary>
    public void ExpectRows() => isComplete = false;

    public void AimAt(long[] corner, Wave wave)
    {
        foreach (ref var variable in Tableau.Basic)
        {
            if (variable.Id < 0 && ~variable.Id < corner.Length)
            {
                variable.Lower = wave.AimOf(corner, ~variable.Id) / ScaleOf(~variable.Id);
            }
        }
        for (var column = 0; column < Tableau.Width; column++)
        {
            ref var variable = ref Tableau.Nonbasic[column];
            if (variable.Id < 0 && ~variable.Id < corner.Length)
            {
                variable.Lower = wave.AimOf(corner, ~variable.Id) / ScaleOf(~variable.Id);
                Tableau.Move(column, variable.Lower);
            }
        }
    }

    /// <summary>Takes over the domain's bounds, and drops the nonbasic columns that they fix.</summary>
    public void FollowDomain()
    {
        for (var column = Tableau.Width - 1; column >= 0; column--)
        {
            ref var variable = ref Tableau.Nonbasic[column];
            if (IsGoal(variable.Id))
            {
                continue;
            }

            SetBounds(ref variable);
            Tableau.Move(column, Tableau.Directions[column] > 0 ? variable.Lower : variable.Upper);
            if (variable.Lower == variable.Upper && variable.Id >= 0)
            {
                Tableau.DropColumn(column);
            }
            else if (variable.Lower == variable.Upper)
            {
                // An equation stays, since certificates need its price.
                Tableau.Directions[column] = 0;
            }
        }
        foreach (ref var variable in Tableau.Basic)
        {
            if (!IsGoal(variable.Id))
            {
                SetBounds(ref variable);
            }
        }
        scratch.Steps += 2 * (Tableau.Width + Tableau.Height);
    }

    public SimplexOutcome Solve(int mostPivots, double cutoff)
    {
        var outcome = Simplex.Solve(mostPivots, cutoff);
        return outcome == SimplexOutcome.Optimal && !isComplete && AddViolatedRows() ? SimplexOutcome.Unfinished : outcome;
    }

    /// <summary>Drops what the children are unlikely to need. The solution must be optimal.</summary>
    public void Shrink()
    {
        Span<int> places = [];
        for (var column = Tableau.Width - 1; column >= 0; column--)
        {
            var id = Tableau.Nonbasic[column].Id;
            if (IsFixed(id) || (Tableau.Directions[column] == 0 && TryTie(id, ref places)))
            {
                Tableau.DropColumn(column);
            }
        }

        for (var row = Tableau.Height - 1; row >= 0; row--)
        {
            if (IsNeedless(row))
            {
                Tableau.DropRow(row);
            }
        }
        scratch.Steps += 2 * (Tableau.Width + Tableau.Height);
    }

    /// <summary>Each column's value in the current solution, unscaled. Valid until the next call.</summary>
    public Span<double> Values()
    {
        var values = scratch.Values(Program.Columns);
        var bounds = domain.Bounds;
        for (var column = 0; column < values.Length; column++)
        {
            values[column] = bounds[column].Lower;
        }
        CopyValues(Tableau.Basic, values);
        CopyValues(Tableau.Nonbasic, values);
        domain.Ties.Spread(values);
        scratch.Steps += values.Length + Tableau.Width + Tableau.Height;
        return values;
    }

    private void CopyValues(Span<Tableau.Variable> variables, Span<double> values)
    {
        foreach (ref var variable in variables)
        {
            if (variable.Id >= 0)
            {
                values[variable.Id] = variable.Value * Program.Upper[variable.Id];
            }
        }
    }

    private bool IsFreeLeader(int column) => domain.Bounds[column].Width > 0 && domain.Ties.IsLeader(column);

    /// <summary>Makes a basic column follow another by a nonbasic equation. The tableau then needs neither it nor the equation.</summary>
    private bool TryTie(int id, ref Span<int> places)
    {
        if (id >= 0 || domain.Ties.PairIn(domain, ~id) is not { } pair)
        {
            return false;
        }

        places = places.IsEmpty ? Places() : places;
        pair = places[pair.Follower] >= 0 ? pair : pair.Reversed;
        if (places[pair.Follower] >= 0)
        {
            domain.Ties.Add(pair);
        }
        return places[pair.Follower] >= 0;
    }

    /// <summary>A goal never is, since its bound moves with the corner.</summary>
    private bool IsFixed(int id) =>
        id >= 0 ? domain.Bounds[id].Width == 0 : ~id >= Program.Goals && domain.Activities[~id].Least == domain.Activities[~id].Most;

    private bool IsConstant(int row)
    {
        Tableau.Basic[row].Norm = 0;
        return Tableau.NormOf(row) < 1 + 1e-14;
    }

    private bool IsNeedless(int row)
    {
        var variable = Tableau.Basic[row];
        if (variable.Id >= 0)
        {
            return !domain.Ties.IsLeader(variable.Id) || (variable.Lower == variable.Upper && IsConstant(row));
        }

        // A basic row is met, and is quicker to add again than to keep up to date.
        return !IsGoal(variable.Id) && (!isComplete || domain.IsRedundant(~variable.Id));
    }

    private bool IsGoal(int id) => id < 0 && ~id < Program.Goals;

    private void SetBounds(ref Tableau.Variable column)
    {
        if (column.Id < 0)
        {
            ref readonly var activity = ref domain.Activities[~column.Id];
            column.Lower = activity.LeastAllowed == long.MinValue ? double.NegativeInfinity : activity.LeastAllowed / ScaleOf(~column.Id);
            column.Upper = activity.MostAllowed == long.MaxValue ? double.PositiveInfinity : activity.MostAllowed / ScaleOf(~column.Id);
            return;
        }

        var (bounds, scale) = (domain.Bounds[column.Id], Program.Upper[column.Id]);
        column.Lower = scale == 1 ? bounds.Lower : (double)bounds.Lower / scale;
        column.Upper = scale == 1 ? bounds.Upper : (double)bounds.Upper / scale;
    }

    private void MoveToBestBounds(int columns)
    {
        for (var column = 0; column < columns; column++)
        {
            if (Tableau.Costs[column] > 0)
            {
                Tableau.Directions[column] = -1;
                Tableau.Move(column, Tableau.Nonbasic[column].Upper);
            }
            Tableau.Costs[column] -= Tableau.Directions[column] * Perturbation * (1 + (column * 0.6180339887 % 1));
        }
    }

    /// <summary>
    /// For each column and then each row: its row in the tableau, the complement of its column there, or <see cref="Absent"/>.
    /// </summary>
    private Span<int> Places()
    {
        var places = scratch.Places(Program.Columns + Program.Rows.Length);
        places.Fill(Absent);
        for (var row = 0; row < Tableau.Height; row++)
        {
            places[IndexOf(Tableau.Basic[row].Id)] = row;
        }
        for (var column = 0; column < Tableau.Width; column++)
        {
            places[IndexOf(Tableau.Nonbasic[column].Id)] = ~column;
        }
        return places;
    }

    private int IndexOf(int id) => id >= 0 ? id : Program.Columns + ~id;

    private bool AddViolatedRows()
    {
        var places = Places();
        var values = Values();
        var violated = scratch.Violated;
        violated.Clear();
        for (var index = Program.Goals; index < Program.Rows.Length; index++)
        {
            if (places[Program.Columns + index] == Absent && !domain.IsRedundant(index))
            {
                var (total, activity) = (TotalOf(Program.Rows[index], values), domain.Activities[index]);
                var violation = Math.Max(activity.LeastAllowed - total, total - activity.MostAllowed) / ScaleOf(index);
                if (violation > 1e-7)
                {
                    violated.Add((-violation, index));
                }
            }
        }
        scratch.Steps += 3 * Program.Rows.Length;

        // Early on nearly every row is violated, and most of them will be met once a few are.
        var most = 32 + (Tableau.Height / 2);
        if (violated.Count > most)
        {
            violated.Sort();
        }
        for (var at = 0; at < Math.Min(most, violated.Count); at++)
        {
            AddRow(violated[at].Row, places, values);
        }
        return violated.Count > 0;
    }

    private double TotalOf(Row row, ReadOnlySpan<double> values)
    {
        var (total, columns, coefficients) = (0.0, row.Columns, row.Values);
        for (var at = 0; at < columns.Length; at++)
        {
            total += coefficients[at] * values[columns[at]];
        }
        scratch.Steps += 2 + columns.Length;
        return total;
    }

    private Span<double> AddRow(int index, ReadOnlySpan<int> places, ReadOnlySpan<double> values)
    {
        var (row, scale) = (Program.Rows[index], ScaleOf(index));
        var entries = Tableau.AddRow(new Tableau.Variable
        {
            Id = ~index,
            Value = (TotalOf(row, values) + (index < Program.Goals ? Program.GoalOffsets[index] : 0)) / scale,
        });
        SetBounds(ref Tableau.Basic[^1]);
        for (var at = 0; at < row.Columns.Length; at++)
        {
            var (leader, isOpposite) = domain.Ties.LeaderOf(row.Columns[at]);
            var place = places[leader];
            var factor = (isOpposite ? -row.Values[at] : row.Values[at]) * Program.Upper[leader] / scale;
            if (place >= 0)
            {
                Dense.AddMultiple(Tableau.RowAt(place), factor, entries);
                scratch.Steps += 4 + (entries.Length / 4);
            }
            else if (place != Absent)
            {
                entries[~place] += factor;
            }
        }
        return entries;
    }
}

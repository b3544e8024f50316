using Packfront.Programs;
using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>Puts a program's rows into a tableau, in terms of its nonbasic variables.</summary>
internal sealed class RowAdder(Domain domain, Variables variables, DenseTableau cells, Scratch scratch)
{
    private const double LeastViolation = 1e-7;

    private Subprogram Program => domain.Program;

    public void AddGoals() => AddRange(0, Program.Goals);

    public void AddAll() => AddRange(Program.Goals, Program.Rows.Length);

    /// <summary>False if no row is violated.</summary>
    public bool AddViolated()
    {
        var places = variables.Places();
        var values = variables.Values();
        var (program, violated) = (Program, scratch.Violated);
        var activities = domain.Activities;
        violated.Clear();
        for (var index = program.Goals; index < program.Rows.Length; index++)
        {
            ref readonly var activity = ref activities[index];
            if (places[program.Columns + index] == Variables.Absent && !activity.IsRedundant)
            {
                var total = TotalOf(program.Rows[index], values);
                var violation = double.MaxNative(activity.LeastAllowed - total, total - activity.MostAllowed) / program.ScaleOf(index);
                if (violation > LeastViolation)
                {
                    violated.Add((-violation, index));
                }
            }
        }
        scratch.Steps += 3 * program.Rows.Length;

        // Early on nearly every row is violated, and most of them will be met once a few are.
        var most = 32 + (cells.Height / 2);
        if (violated.Count > most)
        {
            violated.Sort();
        }
        for (var at = 0; at < Math.Min(most, violated.Count); at++)
        {
            AddTerms(violated[at].Row, places, cells.AddRow(VariableOf(violated[at].Row, values)));
        }
        return violated.Count > 0;
    }

    /// <summary>Fills a sparse tableau with the dense one, in which no column may be basic, and every row that can be broken.</summary>
    public void AddAllTo(SparseTableau sparse)
    {
        var places = variables.Places();
        var values = variables.Values();
        var entries = scratch.Ratios(cells.Width);
        entries.Clear();
        sparse.Begin(cells);
        for (var index = Program.Goals; index < Program.Rows.Length; index++)
        {
            if (!domain.IsRedundant(index))
            {
                AddTerms(index, places, entries);
                MoveTerms(index, places, entries, sparse);
                sparse.AddRow(VariableOf(index, values));
            }
        }
        sparse.Finish();
    }

    private void MoveTerms(int index, ReadOnlySpan<int> places, Span<double> entries, SparseTableau sparse)
    {
        foreach (var column in Program.Rows[index].Columns)
        {
            if (places[domain.Ties.LeaderOf(column).Leader] is var place and not Variables.Absent)
            {
                sparse.AddTerm(~place, entries[~place]);
                entries[~place] = 0;
            }
        }
    }

    private void AddRange(int first, int end)
    {
        var places = variables.Places();
        var values = variables.Values();
        for (var index = first; index < end; index++)
        {
            AddTerms(index, places, cells.AddRow(VariableOf(index, values)));
        }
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

    private Tableau.Variable VariableOf(int index, ReadOnlySpan<double> values)
    {
        var total = TotalOf(Program.Rows[index], values) + (index < Program.Goals ? Program.GoalOffsets[index] : 0);
        var variable = new Tableau.Variable { Id = ~index, Value = total / Program.ScaleOf(index) };
        variables.SetBounds(ref variable);
        return variable;
    }

    private void AddTerms(int index, ReadOnlySpan<int> places, Span<double> entries)
    {
        var (row, scale) = (Program.Rows[index], Program.ScaleOf(index));
        for (var at = 0; at < row.Columns.Length; at++)
        {
            var (leader, isOpposite) = domain.Ties.LeaderOf(row.Columns[at]);
            var place = places[leader];
            var factor = (isOpposite ? -row.Values[at] : row.Values[at]) * Program.Upper[leader] / scale;
            if (place >= 0)
            {
                Dense.AddMultiple(cells.RowAt(place), factor, entries);
                scratch.Steps += 4 + (entries.Length / 4);
            }
            else if (place != Variables.Absent)
            {
                entries[~place] += factor;
            }
        }
    }
}

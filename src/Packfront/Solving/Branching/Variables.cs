using System.Runtime.CompilerServices;
using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>Translates between a node's columns and rows, and the variables of its tableau.</summary>
/// <remarks>Each column is scaled to run from 0 to 1, and each row so that its widest term is 1.</remarks>
internal sealed class Variables(Domain domain, TableauSimplex simplex, Scratch scratch)
{
    public const int Absent = int.MinValue;

    private Subprogram Program => domain.Program;

    public bool IsGoal(int id) => id < 0 && ~id < Program.Goals;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBounds(ref Tableau.Variable variable)
    {
        if (variable.Id >= 0)
        {
            var (bounds, scale) = (domain.Bounds[variable.Id], Program.Upper[variable.Id]);
            variable.Lower = scale == 1 ? bounds.Lower : (double)bounds.Lower / scale;
            variable.Upper = scale == 1 ? bounds.Upper : (double)bounds.Upper / scale;
        }
        else
        {
            ref readonly var activity = ref domain.Activities[~variable.Id];
            var scale = Program.ScaleOf(~variable.Id);
            variable.Lower = activity.LeastAllowed == long.MinValue ? double.NegativeInfinity : activity.LeastAllowed / scale;
            variable.Upper = activity.MostAllowed == long.MaxValue ? double.PositiveInfinity : activity.MostAllowed / scale;
        }
    }

    /// <summary>Each column's value in the current solution, unscaled. Valid until the next call.</summary>
    public Span<double> Values()
    {
        var tableau = simplex.Tableau;
        var values = scratch.Values(Program.Columns);
        var bounds = domain.Bounds;
        for (var column = 0; column < values.Length; column++)
        {
            values[column] = bounds[column].Lower;
        }
        CopyValues(tableau.Basic, values);
        CopyValues(tableau.Nonbasic, values);
        domain.Ties.Spread(values);
        scratch.Steps += values.Length + tableau.Width + tableau.Height;
        return values;
    }

    /// <summary>
    /// For each column and then each row: its row in the tableau, the complement of its column there, or <see cref="Absent"/>.
    /// </summary>
    public Span<int> Places()
    {
        var basic = simplex.Tableau.Basic;
        var nonbasic = simplex.Tableau.Nonbasic;
        var places = scratch.Places(Program.Columns + Program.Rows.Length);
        places.Fill(Absent);
        for (var row = 0; row < basic.Length; row++)
        {
            places[IndexOf(basic[row].Id)] = row;
        }
        for (var column = 0; column < nonbasic.Length; column++)
        {
            places[IndexOf(nonbasic[column].Id)] = ~column;
        }
        return places;
    }

    private int IndexOf(int id) => id >= 0 ? id : Program.Columns + ~id;

    private void CopyValues(Span<Tableau.Variable> variables, Span<double> values)
    {
        var upper = Program.Upper;
        foreach (ref var variable in variables)
        {
            if (variable.Id >= 0)
            {
                values[variable.Id] = variable.Value * upper[variable.Id];
            }
        }
    }
}

using Google.OrTools.Sat;

namespace Packfront.CpSat.Programs;

/// <summary>Translates rows for CP-SAT. The model's first variables are the items.</summary>
internal static class Constraints
{
    public static CpModelProto ModelOf(int items, IEnumerable<Row> rows)
    {
        var model = new CpModelProto { Variables = { Enumerable.Repeat(new IntegerVariableProto { Domain = { 0, 1 } }, items) } };
        Add(model, rows);
        return model;
    }

    public static void Add(CpModelProto model, IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            Add(model, row);
        }
    }

    private static void Add(CpModelProto model, Row row)
    {
        var (lowest, highest, unit) =
            (Coefficients.LowestOf(row.Values), Coefficients.HighestOf(row.Values), Integers.CommonFactor(row.Values));
        if (row.Allows(lowest) && row.Allows(highest))
        {
            return;
        }

        var (least, most) = (-FloorOf(-Math.Max(row.Least, lowest), unit), FloorOf(Math.Min(row.Most, highest), unit));
        var values = Array.ConvertAll(row.Values, value => value / unit);
        if (least > most)
        {
            model.Constraints.Add(new ConstraintProto { BoolOr = new BoolArgumentProto() });
        }
        else if (Coefficients.Fit(values))
        {
            model.Constraints.Add(
                new ConstraintProto
                {
                    Linear = new LinearConstraintProto { Vars = { row.Columns }, Coeffs = { values }, Domain = { least, most } },
                });
        }
        else
        {
            if (row.Least > lowest)
            {
                new WideSum(row.Columns, values).AddAtLeast(model, least);
            }
            if (row.Most < highest)
            {
                new WideSum(row.Columns, Array.ConvertAll(values, value => -value)).AddAtLeast(model, -most);
            }
        }
    }

    private static long FloorOf(long total, long unit) => (total / unit) - (total % unit < 0 ? 1 : 0);
}

using Packfront.CpSat.Programs;
using Packfront.Solving;

namespace Packfront.CpSat.Clashes;

/// <summary>Solves one set of rows after another, until a deadline.</summary>
internal sealed class RowSolver(Problem problem, Deadline deadline) : IDisposable
{
    private readonly Watchdog watchdog = new(deadline);

    /// <summary>A selection of the problem's items that meets the rows, and is the best in the objective if there is one.</summary>
    public Answer Solve(IEnumerable<Row> rows, Row? objective = null) => Solve(problem.Items.Count, [.. rows], objective);

    public Answer Solve(int items, Row[] rows, Row? objective) =>
        deadline.HasPassed ? Answer.Unknown : new BinaryProgram(items, rows, watchdog).Solve(new Question(objective, []));

    public void Dispose() => watchdog.Dispose();
}

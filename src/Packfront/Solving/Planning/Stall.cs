using Packfront.Solving.Cuts;

namespace Packfront.Solving.Planning;

/// <summary>Tells when the core search should give way to the back end. It counts steps, so the answer is the same on every machine.</summary>
internal sealed class Stall(ReducedProblem problem, Tactics tactics, Pace pace)
{
    /// <summary>On a knapsack with no more budgets than this, a general solver is slower however hard the instance.</summary>
    private const int MostPlainRows = 12;

    /// <summary>The back end needs a solve or more for each plan and goal, and about this many of them take as long as the patience lasts.</summary>
    private const double SolvesPerPatience = 20;

    private const int MostIdlePasses = 4;

    private readonly bool isPlain = problem.Diagram is null && problem.LaneCount - problem.Goals <= MostPlainRows
        && !Array.Exists(problem.Empty, slack => slack < 0);

    private double depthSum;
    private int idlePasses;

    /// <summary>Whether a diagram needs more states than the memory holds, so that further passes would prove nothing.</summary>
    public bool IsStuck => idlePasses >= MostIdlePasses;

    /// <summary>Call it once after each pass.</summary>
    public bool HasCome(List<Cut> cuts, int plans)
    {
        var before = depthSum;
        depthSum = 0;
        foreach (var cut in cuts)
        {
            depthSum += (double)cut.Searched;
        }
        idlePasses = problem.Diagram is not null && pace.IsOutOfStates && depthSum == before ? idlePasses + 1 : 0;

        var patience = tactics.Patience * (plans == 0 ? 0.125 : 1 + (plans * (problem.Goals / SolvesPerPatience)));
        return IsStuck || (!isPlain && pace.AllWork >= patience);
    }
}

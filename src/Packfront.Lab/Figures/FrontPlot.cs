namespace Packfront.Lab.Figures;

/// <summary>Fronts, in the form that suits their number of goals.</summary>
internal static class FrontPlot
{
    public static string Of(string title, IReadOnlyList<string> goals, IReadOnlyList<PointCloud> fronts) => goals.Count switch
    {
        2 => PlanePlot.Of(new Frame(title, goals[0], goals[1]), fronts, asSteps: false),
        3 => SpacePlot.Of(title, goals, fronts),
        _ => ParallelPlot.Of(title, goals, fronts),
    };
}

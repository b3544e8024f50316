using Packfront.Formats;
using Packfront.Formats.Results;

namespace Packfront.Cli.Tests;

public sealed class TerminalPlotTests
{
    [Fact]
    public void Goals_run_in_their_own_direction_and_the_knee_is_marked() => Assert.Equal(
        """

        risk (min)
        7.5 ┤               ·
            │
            │              ·
            │
            │           ■
            │      ·
            │
            │
            │     ·
          0 ┤·
            └────────────────
             0             15
               value (max)
        ■ is plan 3, the most balanced. To explore them all, add --out page.html.

        """,
        Plot(width: 21));

    [Fact]
    public void A_narrow_terminal_gets_no_plot() => Assert.Empty(Plot(width: 12));

    private static string Plot(int width)
    {
        using var result = new SavedResult();
        using var writer = new StringWriter();
        TerminalPlot.Write(ResultFile.Load(result.Path), writer, width);
        return writer.ToString();
    }
}

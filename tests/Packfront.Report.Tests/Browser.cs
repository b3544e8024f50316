using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Packfront.Report.Tests.Browser))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Packfront.Report.Tests;

/// <summary>One browser for all the tests, which take turns in it.</summary>
public sealed class Browser : IAsyncLifetime
{
    // Only a failure waits this long.
    private const int PatienceMilliseconds = 60_000;

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async ValueTask InitializeAsync()
    {
        if (Chromium.Location is not null)
        {
            SetDefaultExpectTimeout(PatienceMilliseconds);
            playwright = await Playwright.CreateAsync();
            browser = await Chromium.LaunchAsync(playwright);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>Opens a front's page from a file. It skips the test where there is no browser.</summary>
    internal async Task<Visit> OpenAsync(Front front, string link = "", int width = 1280, string title = "Test")
    {
        Assert.SkipWhen(browser is null, Chromium.Missing);
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = 1400 }, Offline = true });
        page.SetDefaultTimeout(PatienceMilliseconds);
        var visit = new Visit(page, front, new ReportOptions { Title = title, ResultName = "town.json" });
        await page.GotoAsync(visit.Address + link);
        return visit;
    }
}

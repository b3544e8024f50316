namespace Packfront.Testing;

/// <summary>Finds the checkout, and the public data sets that may lie beside it.</summary>
internal static class Repository
{
    public const string NoSharedData = "The public data sets are not in ../shared beside the checkout.";

    public static string Root { get; } = FindRoot();

    public static bool HasSharedData => Directory.Exists(Path.Join(Root, "..", "shared", "data"));

    public static string File(string path) => Path.Join(Root, path);

    /// <summary>A path under <c>../shared</c>. It skips the test where that folder is absent.</summary>
    public static string Shared(string path)
    {
        Assert.SkipUnless(HasSharedData, NoSharedData);
        return Path.GetFullPath(Path.Join(Root, "..", "shared", path));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Join(folder.FullName, "Packfront.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }
        return folder.FullName;
    }
}

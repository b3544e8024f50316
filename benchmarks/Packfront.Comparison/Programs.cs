namespace Packfront.Comparison;

/// <summary>Builds the programs to compare, in a folder outside the checkout so that its build settings do not reach the others.</summary>
internal sealed class Programs : IDisposable
{
    public const string Shared = "../shared";

    public const string Peers = Shared + "/peers.py";

    private readonly string folder = Directory.CreateTempSubdirectory("packfront-comparison-").FullName;

    public Programs()
    {
        Console.Error.WriteLine("Building the programs...");
        Dotnet("publish", "src/Packfront.Cli", "-c", "Release", "-o", Path.Join(folder, "packfront"));
        Tool = Path.Join(folder, "packfront", "Packfront.Cli");

        // Idle build servers would share the cores with what is timed.
        Dotnet("build-server", "shutdown");
    }

    public string Tool { get; }

    public string Empty => field ??= BuildEmpty();

    public string Sketch => field ??= BuildSketch();

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static void Dotnet(params string[] args) => new Command("dotnet", args).Run();

    private string BuildEmpty()
    {
        Dotnet("new", "console", "-o", Path.Join(folder, "empty"));
        File.WriteAllText(Path.Join(folder, "empty", "Program.cs"), "return 0;");
        return Build("empty");
    }

    private string BuildSketch()
    {
        Directory.CreateDirectory(Path.Join(folder, "sketch"));
        foreach (var name in (string[])["sketch.cs", "sketch.csproj"])
        {
            File.WriteAllBytes(Path.Join(folder, "sketch", name), File.ReadAllBytes(Path.Join(Shared, "solver", name)));
        }
        return Build("sketch");
    }

    private string Build(string name)
    {
        Dotnet("build", Path.Join(folder, name), "-c", "Release", "--disable-build-servers", "-o", Path.Join(folder, name, "out"));
        return Path.Join(folder, name, "out", name);
    }
}

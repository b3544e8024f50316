using Packfront.Formats.Text;

namespace Packfront.Formats.Tests.Text;

public sealed class AtomicFileTests
{
    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new TempFolder();
        var path = folder.Write("r.json", "old");
        var failure = Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Equal($"{path} cannot be written: No space left on device", failure.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void Writing_through_a_link_keeps_the_link_and_the_permissions()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links and modes are Unix's.");
            return;
        }

        using var folder = new TempFolder();
        File.SetUnixFileMode(folder.Write("real.json", "old"), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.CreateSymbolicLink(folder["link.json"], "real.json");
        AtomicFile.Write(folder["link.json"], stream => stream.Write("new"u8));
        Assert.Equal(("new", "real.json"), (File.ReadAllText(folder["real.json"]), new FileInfo(folder["link.json"]).LinkTarget));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["real.json"]));
    }
}

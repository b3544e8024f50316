using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Packfront.Cluster;

/// <summary>Values as compressed JSON. Both ends are always the same version of Packfront, so this is no stored format.</summary>
internal static class Packing
{
    private static readonly JsonSerializerOptions Options = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    public static byte[] Pack<T>(T value) => Compress(stream => JsonSerializer.Serialize(stream, value, Options));

    public static T Unpack<T>(byte[] packed)
    {
        using var stream = Decompress(packed);
        return JsonSerializer.Deserialize<T>(stream, Options) ?? throw new InvalidDataException("A parcel is empty.");
    }

    public static byte[] Compress(Action<Stream> write)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            write(zlib);
        }
        return packed.ToArray();
    }

    public static Stream Decompress(byte[] packed) => new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
}

using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;

namespace ScoringService.Api.Infrastructure.Retries;

/// <summary>An answer as a retry gets it again. It is stored encrypted, since it may hold a new key's secret.</summary>
internal sealed record KeptAnswer(int Status, Dictionary<string, string> Headers, byte[] Body)
{
    private const int NonceSize = 12;
    private const int TagSize = 16;

    public static KeptAnswer Of(HttpResponse response, byte[] body) =>
        new(response.StatusCode, response.Headers.ToDictionary(pair => pair.Key, pair => pair.Value.ToString()), body);

    public static KeptAnswer Decrypt(byte[] stored, byte[] secret)
    {
        var packed = new byte[stored.Length - NonceSize - TagSize];
        using var cipher = new AesGcm(secret, TagSize);
        cipher.Decrypt(
            stored.AsSpan(0, NonceSize),
            stored.AsSpan(NonceSize + TagSize),
            stored.AsSpan(NonceSize, TagSize),
            packed
        );
        using var reader = new BinaryReader(new DeflateStream(new MemoryStream(packed), CompressionMode.Decompress));
        return new KeptAnswer(
            reader.ReadInt32(),
            JsonSerializer.Deserialize<Dictionary<string, string>>(reader.ReadString())!,
            reader.ReadBytes(reader.ReadInt32())
        );
    }

    public byte[] Encrypt(byte[] secret)
    {
        using var buffer = new MemoryStream();
        using (var writer = new BinaryWriter(new DeflateStream(buffer, CompressionLevel.Fastest)))
        {
            writer.Write(Status);
            writer.Write(JsonSerializer.Serialize(Headers));
            writer.Write(Body.Length);
            writer.Write(Body);
        }

        var packed = buffer.ToArray();
        var stored = new byte[NonceSize + TagSize + packed.Length];
        RandomNumberGenerator.Fill(stored.AsSpan(0, NonceSize));
        using var cipher = new AesGcm(secret, TagSize);
        cipher.Encrypt(
            stored.AsSpan(0, NonceSize),
            packed,
            stored.AsSpan(NonceSize + TagSize),
            stored.AsSpan(NonceSize, TagSize)
        );
        return stored;
    }

    public async Task SendAsync(HttpResponse response)
    {
        response.StatusCode = Status;
        foreach (var (name, value) in Headers)
            response.Headers[name] = value;
        if (Body.Length > 0)
            await response.Body.WriteAsync(Body, response.HttpContext.RequestAborted);
    }
}

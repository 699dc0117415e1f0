using System.Security.Cryptography;
using System.Text.Json;

namespace ScoringService.Api.Infrastructure.Retries;

/// <summary>What is derived from a caller's Idempotency-Key. The key itself is never stored.</summary>
/// <param name="Id">What its request is stored under.</param>
/// <param name="Secret">What its answer is encrypted with. Any API key goes into it, in case this key is guessed.</param>
internal sealed record IdempotencyKey(string Id, byte[] Secret)
{
    public const string Header = "Idempotency-Key";

    private const int MaxLength = 255;

    /// <summary>The draft quotes the key, and most clients do not. Both mean the same.</summary>
    public static IdempotencyKey Read(HttpRequest request, Caller caller)
    {
        var sent = request.Headers[Header];
        var key = sent.ToString().Trim() is var text && text is ['"', .. var quoted, '"'] ? quoted : text;
        if (sent.Count > 1 || key.Length is 0 or > MaxLength || key.Any(letter => letter is < ' ' or > '~'))
            throw Problem.Invalid(Header, new Message("retry.badKey", ("limit", MaxLength)));

        var apiKey = caller.Name.StartsWith("key:", StringComparison.Ordinal)
            ? request.Headers[AccessMiddleware.KeyHeader].ToString()
            : "";
        return new IdempotencyKey(
            Convert.ToHexStringLower(Hash("id", caller.Name, key)),
            Hash("secret", caller.Name, key, apiKey)
        );
    }

    private static byte[] Hash(params string[] parts) => SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts));
}

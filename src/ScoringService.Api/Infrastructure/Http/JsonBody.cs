using System.Buffers;
using System.Text.Json;
using FluentValidation;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>Reads small bodies whatever their Content-Type, since curl's default is not JSON.</summary>
internal sealed class JsonBody(ReadLimits limits, IOptions<JsonOptions> jsonOptions, IServiceProvider validators)
{
    /// <summary>Hands the whole body, in UTF-8, to <paramref name="parse"/>, with no copy where it can.</summary>
    public async ValueTask<T> ReadAsync<TState, T>(
        HttpContext http,
        TState state,
        Func<ReadOnlySpan<byte>, TState, T> parse
    )
    {
        if (http.Request.ContentLength > limits.MaxStatementBytes)
            throw Problem.TooLarge(limits.MaxStatementBytes);
        var reader = http.Request.BodyReader;
        while (true)
        {
            var read = await reader.ReadAsync();
            try
            {
                if (read.Buffer.Length > limits.MaxStatementBytes)
                    throw Problem.TooLarge(limits.MaxStatementBytes);
                if (read.IsCompleted)
                {
                    var body = read.Buffer.IsSingleSegment ? read.Buffer.FirstSpan : read.Buffer.ToArray();
                    return parse(StatementJson.AsUtf8(body), state);
                }
            }
            finally
            {
                reader.AdvanceTo(read.IsCompleted ? read.Buffer.End : read.Buffer.Start, read.Buffer.End);
            }
        }
    }

    public T Parse<T>(byte[] json)
    {
        var options = jsonOptions.Value.SerializerOptions;
        T value;
        try
        {
            using var document = JsonDocument.Parse(json);
            if (JsonShape.Check(document.RootElement, typeof(T), options) is { Count: > 0 } faults)
                throw Problem.Invalid(faults);
            value = document.Deserialize<T>(options)!;
        }
        catch (JsonException fault)
        {
            throw Problem.Invalid("$", JsonFaults.Describe(fault, json));
        }
        catch (InvalidOperationException)
        {
            throw Problem.Invalid("$", JsonFaults.NotUtf8);
        }

        return Validated(value);
    }

    public T Validated<T>(T value)
    {
        var result = validators.GetService<IValidator<T>>()?.Validate(value);
        return result is { IsValid: false } ? throw Problem.Invalid(result.Faults()) : value;
    }
}

using ScoringService.Core.Scoring;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>An answer with room for warnings about its request.</summary>
internal interface IWarnable
{
    void Add(IEnumerable<Warning> warnings);
}

/// <summary>
/// The query parameters that a read passed over. A release accepted them, so they cannot be refused, but a misspelt
/// filter widens the answer and the caller must be told.
/// </summary>
internal sealed class IgnoredParameters(IEnumerable<string> names, string[] known)
{
    // A proxy allows all the headers a few kilobytes.
    private const int MaxNamed = 5;

    private readonly string[] _names = [.. names.Take(MaxNamed)];

    /// <summary>The value of the Warning header, which every kind of answer can carry.</summary>
    public string Header
    {
        get
        {
            var escaped = _names.Select(name => Uri.EscapeDataString(Spelling.Shorten(name)));
            return $"299 - \"Unknown parameters were ignored: {string.Join(", ", escaped)}\"";
        }
    }

    /// <summary>Null when the request had none.</summary>
    public static List<Warning>? WarningsOf(HttpContext http) =>
        http.Features.Get<IgnoredParameters>()?.Messages().AsWarnings(http.Language());

    /// <summary>Adds the warnings to each answer that has room for them. Other routes get no filter.</summary>
    public static EndpointFilterDelegate Filter(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        if (!Holds(route.MethodInfo.ReturnType))
            return next;
        return async call =>
        {
            var result = await next(call);
            if (result is IValueHttpResult { Value: IWarnable answer } && WarningsOf(call.HttpContext) is { } warnings)
                answer.Add(warnings);
            return result;
        };
    }

    private static bool Holds(Type type) =>
        type.IsAssignableTo(typeof(IWarnable)) || type.GenericTypeArguments.Any(Holds);

    private Message[] Messages() =>
        Array.ConvertAll(_names, name => new Message("query.ignored", ("name", name), ("known", known))
        {
            Code = "unknownParameter",
        });
}

using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>
/// Lets a POST through only with its antiforgery token. A script that sends the token as a header has its body left
/// unread, so that a large upload is not copied twice.
/// </summary>
internal sealed class PostedFormFilter(IAntiforgery antiforgery, SharedState state, ReadLimits limits) : IEndpointFilter
{
    public const string TokenHeader = "X-Antiforgery";

    private const long MaxBytesFromStrangers = 64 * 1024;

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        // Every page has a form, and its token is sealed with keys from the database.
        await state.RequireDatabaseAsync();
        var http = context.HttpContext;
        if (!HttpMethods.IsPost(http.Request.Method))
            return await next(context);

        var isUpload =
            http.Request.Headers.ContainsKey(TokenHeader)
            && http.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true;
        if (http.Request.HasFormContentType && !isUpload)
            await ReadFormAsync(http);
        if (!await antiforgery.IsRequestValidAsync(http))
            throw Problem.Invalid("$", new Message("shell.staleForm"));
        return await next(context);
    }

    private async Task ReadFormAsync(HttpContext http)
    {
        var limit = http.Features.Get<Caller>() is null ? MaxBytesFromStrangers : limits.MaxUploadBytes;
        if (http.Request.ContentLength > limit)
            throw Problem.TooLarge(limit);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = limit;
        try
        {
            await http.Request.ReadFormAsync(http.RequestAborted);
        }
        catch (Exception fault) when (fault is InvalidDataException || Upload.IsMalformedMultipart(fault))
        {
            throw Problem.Invalid("$", new Message("http.unreadable", ("cause", fault.Message)));
        }
    }
}

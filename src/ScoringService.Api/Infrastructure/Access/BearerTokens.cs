using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace ScoringService.Api.Infrastructure.Access;

/// <summary>The caller that a request's credentials prove, or else why its token was refused.</summary>
internal readonly record struct Identity(Caller? Caller, Message? BadToken = null);

/// <summary>
/// Checks tokens by the framework's bearer settings. Its own handler waits as long as the authority takes, and then
/// blames the token.
/// </summary>
internal sealed partial class BearerTokens(
    IOptionsMonitor<JwtBearerOptions> options,
    TokenScopes scopes,
    ILogger<BearerTokens> logger
)
{
    private const string Scheme = "Bearer ";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly JsonWebTokenHandler _handler = new() { MapInboundClaims = false };

    public static string? SentWith(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..].Trim() : null;
    }

    /// <exception cref="ProblemException">The authority's keys cannot be had.</exception>
    public async Task<Identity> CheckAsync(string token)
    {
        var result = await ValidateAsync(token);
        if (!result.IsValid)
            return Refuse(Describe(result.Exception), result.Exception.Message);

        var valid = (JsonWebToken)result.SecurityToken;
        if (Caller.Of(valid, scopes.In(valid)) is { } caller)
            return new Identity(caller);
        var nameless = new Message("token.nameless");
        return Refuse(nameless, nameless.In(Language.En));
    }

    private static Message Describe(Exception fault) =>
        fault switch
        {
            SecurityTokenExpiredException => new Message("token.expired"),
            SecurityTokenNotYetValidException => new Message("token.early"),
            SecurityTokenInvalidAudienceException => new Message("token.audience"),
            SecurityTokenInvalidIssuerException => new Message("token.issuer"),
            SecurityTokenInvalidSignatureException => new Message("token.signature"),
            _ => new Message("token.invalid"),
        };

    private async Task<TokenValidationResult> ValidateAsync(string token)
    {
        var bearer = options.Get(JwtBearerDefaults.AuthenticationScheme);
        var rules = bearer.TokenValidationParameters.Clone();
        rules.ConfigurationManager = bearer.ConfigurationManager as BaseConfigurationManager;
        using var patience = new CancellationTokenSource(Patience);
        try
        {
            // Validation would swallow a failure to get the keys. Once they are held, this returns at once.
            if (bearer.ConfigurationManager is { } authority && _handler.CanReadToken(token))
                await authority.GetConfigurationAsync(patience.Token).WaitAsync(patience.Token);
            else
                rules.ConfigurationManager = null;
            return await _handler.ValidateTokenAsync(token, rules).WaitAsync(patience.Token);
        }
        catch (Exception fault) when (fault is OperationCanceledException or InvalidOperationException)
        {
            LogAuthorityLost(patience.IsCancellationRequested ? "no answer in time" : fault.GetBaseException().Message);
            var detail = new Message("token.noAuthority");
            throw new ProblemException(new Problem(StatusCodes.Status503ServiceUnavailable, detail));
        }
    }

    /// <summary>The library keeps the token itself out of its messages.</summary>
    private Identity Refuse(Message refusal, string cause)
    {
        LogRefused(cause);
        return new Identity(null, refusal);
    }

    [LoggerMessage(LogLevel.Warning, "A token was refused: {Cause}")]
    private partial void LogRefused(string cause);

    [LoggerMessage(LogLevel.Warning, "The authority's keys could not be read: {Cause}")]
    private partial void LogAuthorityLost(string cause);
}

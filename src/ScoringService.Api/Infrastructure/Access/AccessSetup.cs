using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace ScoringService.Api.Infrastructure.Access;

internal static class AccessSetup
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<AccessPolicy>().AddSingleton<RateLimits>();
        builder.Services.AddSingleton<TokenScopes>().AddSingleton<BearerTokens>().AddSingleton<ProviderSignIn>();

        // With no default scheme, the framework identifies nobody by itself, and leaves that to AccessMiddleware.
        AppContext.SetSwitch("Microsoft.AspNetCore.Authentication.SuppressAutoDefaultScheme", true);
        builder.AddSessions();
        if (builder.Configuration.GetSection(AccessPolicy.ProviderSection).Exists())
            ProviderSignIn.AddTo(builder);
        if (builder.Configuration.GetSection(AccessPolicy.BearerSection).Exists())
            builder.AddBearerTokens();
    }

    private static void AddBearerTokens(this WebApplicationBuilder builder)
    {
        // A fetch that hangs holds up the next, so this bounds how long recovery takes.
        builder.Services.Configure<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme, bearer =>
            bearer.BackchannelTimeout = TimeSpan.FromSeconds(10)
        );
        builder.Services.AddAuthentication().AddJwtBearer();
        builder.Services.PostConfigure<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme, bearer =>
        {
            bearer.TokenValidationParameters.ValidateAudience = true;
            bearer.TokenValidationParameters.ValidateIssuer = true;
        });
    }
}

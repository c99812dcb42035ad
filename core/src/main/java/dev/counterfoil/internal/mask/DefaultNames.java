package dev.counterfoil.internal.mask;

import dev.counterfoil.internal.mask.Vocabulary.Reach;
import java.util.List;

/** The names that mean something with no configuration. A test keeps docs/masking.md equal to the hidden ones. */
final class DefaultNames {
    static final List<String> ANYWHERE = terms("password, passwd, passphrase");

    static final List<String> WORD_ENDINGS = terms("secret, token, api key, private key, session id, sess id");

    static final List<String> WORDS = terms("""
            pwd, passcode, db pass, user pass, new pass, old pass, admin pass, smtp pass, security answer, seed phrase,
            credential, authorization, authorisation, basic auth, bearer, jwt, csrf, xsrf, client assertion,
            code verifier, saml response, secret key, access key, auth key, priv key, signing key, encryption key,
            master key, account key, subscription key, session key, signature, otp, totp, one time code, auth code,
            mfa code, 2fa code, two factor code, sms code, verification code, reset code, recovery code, backup code,
            card number, card num, card no, credit card number, cc number, cc num, cvv, cvc, security code,
            card verification, pin, pin code, ssn, social security, national id, national identity, national insurance,
            tax id, passport number, passport no""");

    static final List<String> WHOLE_NAMES =
            terms("pass, pw, auth, x auth, authentication, cookie, cookies, set cookie, sid, sig, pan, credit card");

    static final List<String> EXEMPT = terms("access control allow credentials");

    private DefaultNames() {}

    static Vocabulary vocabulary() {
        return new Vocabulary()
                .add(Reach.ANYWHERE, Names.HIDDEN, ANYWHERE)
                .add(Reach.WORD_ENDING, Names.HIDDEN, WORD_ENDINGS)
                .add(Reach.WORDS, Names.HIDDEN, WORDS)
                .add(Reach.WHOLE_NAME, Names.HIDDEN, WHOLE_NAMES)
                .add(Reach.LAST_WORDS, Names.HEADER, terms("authorization, cookie"))
                .add(Reach.WHOLE_NAME, Names.CODE, terms("code"))
                .add(Reach.LAST_WORDS, Names.VALUE, terms("value, val"))
                .add(Reach.WHOLE_NAME, Names.MAIN_LABEL, terms("name, key, path, field"))
                .add(Reach.WHOLE_NAME, Names.LABEL, terms("id, type"))
                .add(
                        Reach.LAST_WORDS,
                        Names.LABEL,
                        terms("name, key, path, field, header, param, parameter, property, attribute, label"));
    }

    private static List<String> terms(String list) {
        return List.of(list.split(",\\s"));
    }
}

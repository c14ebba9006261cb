package org.acme.bank;

import com.acme.loans.Interest;

public class Account {
    public double interestPerMillisecond(double balance) {
        return Interest.accrued(balance, 0.001, 0.001);
    }
}

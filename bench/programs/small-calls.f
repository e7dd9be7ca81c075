C     Many small calls, with EXP, LOG and powers: a row of stirred
C     reactors, each fed by the one before it and cooled by its wall.
      PROGRAM TANKS
      PARAMETER (N = 500)
      DIMENSION C(0:N), T(0:N)
      READ (5,*) NSTEP
      DO 10 I = 0, N
        C(I) = 1
   10 T(I) = 330
      DO 20 K = 1, NSTEP
      DO 20 I = N, 1, -1
        CALL REACT(C(I), T(I), 0.05)
        CALL MIX(C(I), C(I-1))
   20 CALL MIX(T(I), T(I-1))
      WRITE (6,'(2F10.3)') C(N/10), T(N/10)
      END

      SUBROUTINE REACT(C, T, DT)
      USED = MIN(DT*RATE(C, T), 0.5*C)
      C = C - USED
      T = T + 60*USED/HEAT(T) - DT*COOL(T)
      END

      SUBROUTINE MIX(OWN, FEED)
      OWN = OWN + 0.3*(FEED - OWN)
      END

      FUNCTION RATE(C, T)
      RATE = 4E3*EXP(-4200/T)*C**1.4
      END

      FUNCTION HEAT(T)
      HEAT = 1 + 0.2*LOG(T/300)
      END

      FUNCTION COOL(T)
      IF (T .GT. 335) THEN
        COOL = 0.1 + 0.02*(T - 335)**1.25
      ELSE
        COOL = 0.1*EXP((T - 335)/10)
      END IF
      END

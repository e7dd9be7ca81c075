C     REAL*4 stencils on arrays in COMMON: linear shallow-water waves
C     in a rotating basin, on a staggered grid, with some viscosity.
      PROGRAM BASIN
      PARAMETER (NX = 200, NY = 150)
      COMMON /STATE/ H(NX,NY), U(NX,NY), V(NX,NY), WORK(NX,NY)
      COMMON /STEP/ DT, CORIOL, VISC
      READ (5,*) NSTEP
      DT = 0.2
      CORIOL = 0.01
      VISC = 0.002
      DO 10 J = 1, NY
      DO 10 I = 1, NX
        H(I,J) = 1/(1 + ((I-70)**2 + (J-60)**2)/400.)
        U(I,J) = 0.001*(I-1)*(NX-I)*(J-1)*(NY-J)/(NX*NY)**2
   10 V(I,J) = -U(I,J)
      DO 20 N = 1, NSTEP
        CALL HEIGHT
        CALL FLOW
        CALL SMOOTH(U)
   20 CALL SMOOTH(V)
      WRITE (6,'(3F10.4)') H(70,60), U(100,75), V(100,75)
      END

      SUBROUTINE HEIGHT
      PARAMETER (NX = 200, NY = 150)
      COMMON /STATE/ H(NX,NY), U(NX,NY), V(NX,NY), WORK(NX,NY)
      COMMON /STEP/ DT, CORIOL, VISC
      DO 10 J = 2, NY
      DO 10 I = 2, NX
   10 H(I,J) = H(I,J) - DT*(U(I,J) - U(I-1,J) + V(I,J) - V(I,J-1))
      END

      SUBROUTINE FLOW
      PARAMETER (NX = 200, NY = 150)
      COMMON /STATE/ H(NX,NY), U(NX,NY), V(NX,NY), WORK(NX,NY)
      COMMON /STEP/ DT, CORIOL, VISC
      DO 10 J = 2, NY-1
      DO 10 I = 2, NX-1
        VBAR = 0.25*(V(I,J) + V(I+1,J) + V(I,J-1) + V(I+1,J-1))
   10 U(I,J) = U(I,J) + DT*(CORIOL*VBAR - H(I+1,J) + H(I,J))
      DO 20 J = 2, NY-1
      DO 20 I = 2, NX-1
        UBAR = 0.25*(U(I,J) + U(I-1,J) + U(I,J+1) + U(I-1,J+1))
   20 V(I,J) = V(I,J) - DT*(CORIOL*UBAR + H(I,J+1) - H(I,J))
      END

      SUBROUTINE SMOOTH(A)
      PARAMETER (NX = 200, NY = 150)
      COMMON /STATE/ H(NX,NY), U(NX,NY), V(NX,NY), WORK(NX,NY)
      COMMON /STEP/ DT, CORIOL, VISC
      DIMENSION A(NX,NY)
      DO 10 J = 2, NY-1
      DO 10 I = 2, NX-1
   10 WORK(I,J) = A(I-1,J) + A(I+1,J) + A(I,J-1) + A(I,J+1) - 4*A(I,J)
      DO 20 J = 2, NY-1
      DO 20 I = 2, NX-1
   20 A(I,J) = A(I,J) + VISC*WORK(I,J)
      END
